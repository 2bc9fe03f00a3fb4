package org.resight.workbench.diagram.internal.drawing;

/** One line of text; its colour is 0xRRGGBB. */
public record Line(String text, Style style, int colour) {}
