/** Studies: data sets, analyses and their results in one readable file. */
@NonNullByDefault
package org.resight.core.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
