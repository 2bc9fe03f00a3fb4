package org.resight.inference;

/**
 * Something that is estimated.
 *
 * @param name its name in results, such as {@code N} or {@code p[A>B]}
 * @param unit such as "animals" or "per day"; empty for a pure number
 * @param range the values that it can take
 */
public record Quantity(String name, String unit, Range range) {}
