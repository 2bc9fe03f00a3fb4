/** What the editors of other plugins need from the workbench. */
@NonNullByDefault
package org.resight.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
