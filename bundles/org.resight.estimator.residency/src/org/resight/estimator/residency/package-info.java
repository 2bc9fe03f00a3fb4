/** Lagged identification rates in one study area: Whitehead (2001), eqs 1-14. */
@NonNullByDefault
package org.resight.estimator.residency;

import org.eclipse.jdt.annotation.NonNullByDefault;
