/** The NatTable grid and the list of problems, shared by the editors and the wizard. */
@NonNullByDefault
package org.resight.workbench.data.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
