/** Figures on any Java 2D surface, and as SVG and PNG. */
@NonNullByDefault
package org.resight.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
