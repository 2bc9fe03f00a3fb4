/** The open study: its file, its runs, and its recovery after a crash. */
@NonNullByDefault
package org.resight.workbench.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
