package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.SharedOptions;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyRunner;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Widgets;

/** A field for each option of a declaration, checked at each keystroke. */
final class AnalysisForm {
  private final Page page;
  private final String id;
  private final List<Field> fields = new ArrayList<>();

  AnalysisForm(Page page, StudyAnalysis analysis, Declaration declaration) {
    this.page = page;
    this.id = analysis.id();
    Widgets.text(page.body(), Widgets.plain(declaration.purpose()), Look.INK);
    List<Option<?>> data = new ArrayList<>(declaration.inputs());
    data.add(ReadingOptions.SUBSET);
    section("Data", data);
    List<Declaration.ModelEntry> models = Plugins.models(analysis.estimator(), declaration);
    if (!models.isEmpty()) {
      Widgets.heading(page.body(), "Models");
      fields.add(new Field(
          Widgets.grid(page.body(), 1),
          SharedOptions.MODELS,
          cell -> new ModelChoice(cell, id, models)));
    }
    section("Options", declaration.options());
    section("Intervals and computing", SharedOptions.ALL);
    // The rest of reading belongs to the data set; a field appears only if a study sets it for one
    // analysis.
    section(
        "Reading",
        declaration.allOptions().stream()
            .filter(option -> !ReadingOptions.ALL.contains(option) && option != ReadingOptions.FOR
                || option == ReadingOptions.SKIP_BAD_ROWS
                || analysis.options().containsKey(option.name()))
            .toList());
    Set<String> unknown = new LinkedHashSet<>(analysis.options().keySet());
    fields.forEach(field -> unknown.remove(field.option().name()));
    if (!unknown.isEmpty()) {
      Widgets.heading(page.body(), "Options that this version of the estimator does not have");
      for (String name : unknown) {
        Widgets.button(
            page.body(), Widgets.literal("Remove " + name), "", () -> Controls.set(id, name, ""));
      }
    }
    if (!declaration.citations().isEmpty()) {
      Widgets.heading(page.body(), "Method");
      declaration
          .citations()
          .forEach(citation -> Widgets.selectable(page.body(), citation.toString()));
    }
  }

  /** Shows the analysis as it now stands, and returns why it cannot run, or empty text. */
  String refresh(StudyAnalysis analysis) {
    Map<String, String> objections =
        new StudyRunner(Plugins.RUNNER, Session.get().study()).validate(analysis);

    for (Field field : fields) {
      field.refresh(
          analysis, Widgets.plain(objections.getOrDefault(field.option().name(), "")), page);
    }
    return objections.values().stream().findFirst().map(Widgets::plain).orElse("");
  }

  private void section(String title, List<Option<?>> options) {
    List<Option<?>> fresh = options.stream()
        .filter(option -> fields.stream().noneMatch(field -> field.option() == option))
        .toList();
    if (!fresh.isEmpty()) {
      Widgets.heading(page.body(), title);
      Composite grid = Widgets.grid(page.body(), 2);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 10).applyTo(grid);
      for (Option<?> option : fresh) {
        Label name = Widgets.text(grid, Widgets.words(option.name()), Look.INK);
        GridDataFactory.swtDefaults()
            .align(SWT.BEGINNING, SWT.BEGINNING)
            .indent(0, 6)
            .hint(140, SWT.DEFAULT)
            .applyTo(name);
        Composite cell = Widgets.grid(grid, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(cell);
        fields.add(new Field(cell, option, parent -> Controls.create(parent, id, option)));
        Widgets.text(
            cell,
            Widgets.plain(option.help()).replace("It can be repeated.", "Write one to a line."),
            Look.GREY);
      }
    }
  }
}
