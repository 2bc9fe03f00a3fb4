/** The pieces from which the pages are made. */
@NonNullByDefault
package org.resight.workbench.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
