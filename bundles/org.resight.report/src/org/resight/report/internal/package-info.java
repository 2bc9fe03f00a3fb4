/** The writers behind {@code --out}. */
@NonNullByDefault
package org.resight.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
