/**
 * Starts Equinox for both front ends, from the plain class path. The stock launcher would take
 * arguments such as {@code -data} for itself, write into the installation, and start p2.
 */
@NonNullByDefault
package org.resight.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
