/** The data editor. */
@NonNullByDefault
package org.resight.workbench.data.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
