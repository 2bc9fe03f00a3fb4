/** The application, and what its views and editors share. */
@NonNullByDefault
package org.resight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
