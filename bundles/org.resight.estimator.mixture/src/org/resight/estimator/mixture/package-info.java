/** Open mark-recapture models with two classes of animal, after Gero et al. (2007). */
@NonNullByDefault
package org.resight.estimator.mixture;

import org.eclipse.jdt.annotation.NonNullByDefault;
