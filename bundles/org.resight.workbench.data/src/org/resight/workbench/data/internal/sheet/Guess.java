package org.resight.workbench.data.internal.sheet;

import java.util.List;
import java.util.Locale;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.io.Reading;

/**
 * How well the first rows of a table suit a layout.
 *
 * @param score higher is better; it is below {@link #COMPLETE} if a required column is lacking
 */
public record Guess(Layout layout, double score) {
  public static final double COMPLETE = 100;

  /** Returns the layout that suits best; of equals, the one that a file's or sheet's name mentions. */
  public static Guess best(Table table, List<Layout> layouts, Settings settings, String name) {
    return layouts.stream()
        .map(layout -> of(table, layout, settings, name))
        .reduce((first, other) -> other.score > first.score ? other : first)
        .orElseThrow();
  }

  private static Guess of(Table table, Layout layout, Settings settings, String name) {
    Reading reading = Reading.of(table, List.of(layout), settings);
    long missing = layout.required().stream()
        .filter(role -> !reading.columns().containsKey(role))
        .count();
    // One required column, such as an area or an identity, is too little to tell a layout by.
    boolean telling = layout.required().size() > 1
        || layout.kind().equals(Histories.LAYOUT.kind())
        || reading.records().filter(good -> good.size() > reading.badRows()).isPresent()
            && layout.required().stream().noneMatch(role -> role.type() == Role.Type.IDENTITY);
    String stem = layout.name().substring(0, Math.min(layout.name().length(), 6));
    double mention = name.toLowerCase(Locale.ROOT).contains(stem) ? 0.5 : 0;
    return new Guess(
        layout,
        missing == 0 && telling
            ? COMPLETE + layout.required().size() + reading.columns().size() + mention
            : telling ? Math.max(0, reading.columns().size() - missing) + mention : -COMPLETE);
  }
}
