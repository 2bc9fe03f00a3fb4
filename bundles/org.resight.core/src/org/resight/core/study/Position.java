package org.resight.core.study;

/**
 * Where an area lies in a movement diagram.
 *
 * @param x pixels from the left
 * @param y pixels from the top
 */
public record Position(int x, int y) {}
