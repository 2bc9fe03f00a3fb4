/** Results on the screen. */
@NonNullByDefault
package org.resight.workbench.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
