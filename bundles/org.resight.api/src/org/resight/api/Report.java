package org.resight.api;

/**
 * A result with its origin: what is shown, written and kept in a study.
 *
 * @param estimator the estimator's name
 * @param provenance how to repeat it
 * @param result what was found
 */
public record Report(String estimator, Provenance provenance, Result result) {}
