/** Replicates that outlast a process: kept on disk so that a run resumes, and spread over a cluster. */
@NonNullByDefault
package org.resight.core.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
