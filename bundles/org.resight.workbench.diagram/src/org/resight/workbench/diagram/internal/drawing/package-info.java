/** The look of a movement diagram, shared by the screen and the exported files. */
@NonNullByDefault
package org.resight.workbench.diagram.internal.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
