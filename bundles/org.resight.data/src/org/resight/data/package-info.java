/**
 * Immutable data sets. A {@link org.resight.data.Layout} declares the columns that an input needs,
 * a reader or simulator fills {@link org.resight.data.Records} with them, and views such as {@link
 * org.resight.data.Sightings} give the records their meaning.
 */
@NonNullByDefault
package org.resight.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
