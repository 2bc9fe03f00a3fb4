/** The host that both front ends share: it finds plugins and runs analyses. It is not for plugins. */
@NonNullByDefault
package org.resight.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
