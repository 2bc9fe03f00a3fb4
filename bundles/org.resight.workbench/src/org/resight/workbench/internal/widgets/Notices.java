package org.resight.workbench.internal.widgets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.session.Session;

/** A strip of warnings above a page, each with its remedy. It takes no room when there are none. */
public final class Notices {
  /**
   * One warning.
   *
   * @param text what is wrong
   * @param button the label of the remedy, or empty
   * @param remedy what the button does
   */
  public record Notice(String text, String button, Runnable remedy) {
    /** Returns a warning without a button. */
    public static Notice of(String text) {
      return new Notice(text, "", () -> {});
    }
  }

  private final Composite strip;
  private List<String> shown = List.of();

  /** Adds the strip to a grid. */
  public Notices(Composite parent) {
    strip = Widgets.panel(parent, 1, Look.AMBER);
    Widgets.show(strip, false);
  }

  /** Returns what is amiss with the files that an analysis reads. */
  public static List<Notice> aboutData(StudyAnalysis analysis) {
    Session session = Session.get();
    List<Notice> notices = new ArrayList<>();
    analysis.inputs().values().stream()
        .distinct()
        .flatMap(id -> session.study().dataSet(id).stream())
        .forEach(dataSet -> {
          if (session.isMissing(dataSet)) {
            notices.add(new Notice(
                "The file of “" + dataSet.name() + "” is missing: " + dataSet.file(),
                "Find It…",
                () -> ItemActions.replaceFile(dataSet.id())));
          } else if (session.isBehindOrigin(dataSet)) {
            Path origin = dataSet.origin().orElseThrow();
            notices.add(new Notice(
                origin + " has changed since the study took its copy of it.",
                "Use the New Version",
                () -> ItemActions.useFile(dataSet.id(), origin)));
          }
        });
    return notices;
  }

  /** Shows these in place of the last. */
  public void show(List<Notice> notices) {
    List<String> texts =
        notices.stream().map(notice -> notice.text() + notice.button()).toList();
    if (texts.equals(shown)) {
      return;
    }
    shown = texts;
    Widgets.clear(strip);
    for (Notice notice : notices) {
      Composite line = Widgets.grid(strip, 3);
      Widgets.icon(line, "warning");
      Widgets.text(line, notice.text(), Look.INK);
      if (!notice.button().isEmpty()) {
        Widgets.button(line, notice.button(), "", notice.remedy());
      }
    }
    Widgets.show(strip, !notices.isEmpty());
    strip.layout(true, true);
    strip.requestLayout();
  }
}
