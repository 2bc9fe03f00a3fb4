package org.resight.workbench.internal.analysis;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.api.Option;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Widgets;

/** The control of one option, with room under it for what is wrong. */
final class Field {
  private final Option<?> option;
  private final Consumer<StudyAnalysis> control;
  private final Label objection;

  /** {@code maker} adds the control to the cell, and returns what makes it show an analysis. */
  Field(Composite cell, Option<?> option, Function<Composite, Consumer<StudyAnalysis>> maker) {
    this.option = option;
    control = maker.apply(cell);
    objection = Widgets.text(cell, "", Look.VERMILION);
    objection.setFont(Look.bold(0));
    Widgets.show(objection, false);
  }

  Option<?> option() {
    return option;
  }

  void refresh(StudyAnalysis analysis, String wrong, Page page) {
    control.accept(analysis);
    if (Widgets.say(objection, wrong)) {
      page.reflow(objection);
    }
  }
}
