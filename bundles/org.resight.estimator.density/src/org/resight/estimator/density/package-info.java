/** Density and abundance from line transects: Okamura et al. (2001). */
@NonNullByDefault
package org.resight.estimator.density;

import org.eclipse.jdt.annotation.NonNullByDefault;
