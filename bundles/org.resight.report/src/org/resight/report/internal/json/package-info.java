/** The JSON form of a report. */
@NonNullByDefault
package org.resight.report.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
