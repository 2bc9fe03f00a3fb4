/**
 * Reads and writes data files. A file becomes a {@link org.resight.data.Table} of raw cells, and a
 * table becomes the {@link org.resight.data.Records} of a declared layout. Start at {@link
 * org.resight.io.DataFiles}.
 */
@NonNullByDefault
package org.resight.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
