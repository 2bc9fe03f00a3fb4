/** The GEF edit parts, policies and figures of the movement diagram. */
@NonNullByDefault
package org.resight.workbench.diagram.internal.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
