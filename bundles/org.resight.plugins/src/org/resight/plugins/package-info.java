/** Installs, removes and diagnoses other people's plugins, for both front ends. */
@NonNullByDefault
package org.resight.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
