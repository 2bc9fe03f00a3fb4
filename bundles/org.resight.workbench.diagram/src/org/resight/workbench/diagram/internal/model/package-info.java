/** What a movement diagram says and how it can change, apart from how it looks. */
@NonNullByDefault
package org.resight.workbench.diagram.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
