package org.resight.report.internal.draw;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses the typeface, and finds out whether this machine has any. */
public final class Fonts {
  /** These have the same widths, so an SVG laid out with one looks right with any other. */
  static final List<String> FAMILIES =
      List.of("Arial", "Helvetica", "Liberation Sans", "Nimbus Sans");

  private static final Optional<String> PROBLEM = probe();

  private Fonts() {}

  /** Says why no text can be drawn, if none can. */
  public static Optional<String> problem() {
    return PROBLEM;
  }

  /** Throws unless text can be drawn. */
  public static void require() {
    if (PROBLEM.isPresent()) {
      throw new IllegalStateException(PROBLEM.get());
    }
  }

  /** Returns a font that has all these characters; Java's logical font borrows from any that is installed. */
  public static Font covering(String text) {
    return FAMILIES.stream()
        .map(family -> new Font(family, Font.PLAIN, 12))
        .filter(
            font -> FAMILIES.contains(font.getFamily(Locale.ROOT)) && font.canDisplayUpTo(text) < 0)
        .findFirst()
        .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
  }

  private static Optional<String> probe() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, true, true));
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.of(
          "Figures cannot be drawn, because Java finds no fonts on this machine. Install some"
              + " (on Debian or Ubuntu, the packages fontconfig, libharfbuzz0b and fonts-liberation) and run again."
              + " The numbers are not affected.");
    }
  }
}
