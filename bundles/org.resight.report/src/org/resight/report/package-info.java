/** Results as text, JSON and tables. Nothing here loads a graphics class. */
@NonNullByDefault
package org.resight.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
