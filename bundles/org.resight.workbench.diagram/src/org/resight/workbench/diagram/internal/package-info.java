/** The editor of the movement diagram. */
@NonNullByDefault
package org.resight.workbench.diagram.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
