/**
 * The contract between Resight and its plugins. An {@link org.resight.api.Estimator} declares its
 * {@link org.resight.api.Option options} and turns a {@link org.resight.api.Run} into a {@link
 * org.resight.api.Result}; the host does the rest.
 */
@NonNullByDefault
package org.resight.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
