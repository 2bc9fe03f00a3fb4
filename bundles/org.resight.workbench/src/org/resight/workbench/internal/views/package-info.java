/** The welcome page, the navigator and the model registry. */
@NonNullByDefault
package org.resight.workbench.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
