/** Tests that run inside the workbench, on its UI thread. */
@NonNullByDefault
package org.resight.workbench.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
