/** Gives a table's cells the meaning that a layout declares. */
@NonNullByDefault
package org.resight.io.internal.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
