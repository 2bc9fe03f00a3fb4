/** Turns the bytes of a file into a table of raw cells. */
@NonNullByDefault
package org.resight.io.internal.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
