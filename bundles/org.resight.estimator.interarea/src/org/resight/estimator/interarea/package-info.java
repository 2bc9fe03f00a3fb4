/** Movement of identified animals between study areas: Whitehead (2001), eqs 15-19 and 28-34. */
@NonNullByDefault
package org.resight.estimator.interarea;

import org.eclipse.jdt.annotation.NonNullByDefault;
