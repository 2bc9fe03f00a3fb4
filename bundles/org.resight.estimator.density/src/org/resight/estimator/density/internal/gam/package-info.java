/** Poisson generalized additive models, fitted by local scoring (Hastie and Tibshirani 1990). */
@NonNullByDefault
package org.resight.estimator.density.internal.gam;

import org.eclipse.jdt.annotation.NonNullByDefault;
