/** How fast animals spread, from identifications with positions. */
@NonNullByDefault
package org.resight.estimator.diffusion;

import org.eclipse.jdt.annotation.NonNullByDefault;
