/** How a figure becomes a JFreeChart: the library lays out axes and legends, and each layer paints itself. */
@NonNullByDefault
package org.resight.report.internal.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
