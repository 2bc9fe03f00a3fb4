/** The facts and figures that summarise a data set. */
@NonNullByDefault
package org.resight.workbench.data.internal.summary;

import org.eclipse.jdt.annotation.NonNullByDefault;
