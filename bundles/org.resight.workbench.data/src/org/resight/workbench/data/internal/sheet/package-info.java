/** The cells that a data editor changes, and what the reader finds in them. Nothing here needs a display. */
@NonNullByDefault
package org.resight.workbench.data.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
