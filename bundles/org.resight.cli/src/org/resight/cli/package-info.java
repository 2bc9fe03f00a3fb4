/** The command line. */
@NonNullByDefault
package org.resight.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
