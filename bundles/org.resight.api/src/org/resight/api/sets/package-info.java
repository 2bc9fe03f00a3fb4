/**
 * For estimators that compare sets of identifications in pairs (Whitehead 2001). A set is the
 * different animals identified in one area in one period.
 */
@NonNullByDefault
package org.resight.api.sets;

import org.eclipse.jdt.annotation.NonNullByDefault;
