package org.resight.inference;

import java.util.function.Function;

/**
 * The independent parts of a data set, which a jackknife leaves out and a bootstrap draws.
 *
 * @param <D> the data
 * @param name what they are, in the plural: "individuals", "release groups", "30-day blocks"
 * @param count how many there are
 * @param weighted returns the data with each unit counted so many times, perhaps 0; it is called from several threads
 */
public record Units<D>(String name, int count, Function<int[], D> weighted) {}
