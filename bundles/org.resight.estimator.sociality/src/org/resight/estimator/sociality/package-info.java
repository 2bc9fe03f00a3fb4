/** Mortality estimated with the help of social structure, after Whitehead and Gero (2014). */
@NonNullByDefault
package org.resight.estimator.sociality;

import org.eclipse.jdt.annotation.NonNullByDefault;
