/** Movement between areas and catchability, from tag releases and recoveries. */
@NonNullByDefault
package org.resight.estimator.tagmovement;

import org.eclipse.jdt.annotation.NonNullByDefault;
