/** The import wizard. */
@NonNullByDefault
package org.resight.workbench.data.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
