/**
 * Fitting, ranking and resampling for every estimator. Describe each {@link
 * org.resight.inference.Model}, say in an {@link org.resight.inference.Inference} how its data can
 * be resampled, and receive {@link org.resight.inference.Findings}.
 */
@NonNullByDefault
package org.resight.inference;

import org.eclipse.jdt.annotation.NonNullByDefault;
