/** The form of an analysis, generated from its estimator's declaration. */
@NonNullByDefault
package org.resight.workbench.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
