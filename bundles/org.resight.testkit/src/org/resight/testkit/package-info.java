/** Tests that an estimator inherits. See {@link org.resight.testkit.EstimatorContract}. */
@NonNullByDefault
package org.resight.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
