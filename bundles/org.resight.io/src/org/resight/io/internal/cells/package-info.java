/** Reads the text of one cell as a label, a number, a position or a date. */
@NonNullByDefault
package org.resight.io.internal.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
