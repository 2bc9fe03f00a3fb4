package org.resight.workbench.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.resight.api.Declaration;
import org.resight.api.SharedOptions;
import org.resight.core.Presets;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** A box for each model. Until one is touched the estimator chooses, and may let other options decide. */
final class ModelChoice implements Consumer<StudyAnalysis> {
  private static final String OPTION = SharedOptions.MODELS.name();

  private final Map<String, Button> boxes = new LinkedHashMap<>();
  private final List<String> usual;
  private final Button automatic;
  private final String id;

  ModelChoice(Composite cell, String id, List<Declaration.ModelEntry> models) {
    this.id = id;
    usual = models.stream()
        .filter(Declaration.ModelEntry::usual)
        .map(Declaration.ModelEntry::name)
        .toList();
    automatic = box(cell, "The usual models");
    automatic.addListener(SWT.Selection, event -> {
      if (automatic.getSelection()) {
        Controls.set(id, OPTION, "");
      } else {
        store();
      }
    });
    Composite grid = Widgets.grid(cell, 2);
    ((GridData) grid.getLayoutData()).horizontalIndent = 20;
    for (Declaration.ModelEntry model : models) {
      Button box = box(grid, model.name());
      box.addListener(SWT.Selection, event -> store());
      boxes.put(model.name(), box);
      Widgets.text(grid, Widgets.plain(model.description()), Look.GREY);
    }
  }

  @Override
  public void accept(StudyAnalysis analysis) {
    String text = analysis.options().getOrDefault(OPTION, "");
    automatic.setSelection(text.isBlank());
    String effective = text.isBlank()
        ? Presets.text(analysis.estimator(), SharedOptions.MODELS).orElse(String.join(",", usual))
        : text;
    List<String> chosen = Stream.of(effective.split(",")).map(String::strip).toList();
    boxes.forEach((name, box) -> box.setSelection(chosen.contains(name)));
  }

  /** With no box ticked, the choice goes back to the estimator. */
  private void store() {
    Controls.set(
        id,
        OPTION,
        boxes.keySet().stream()
            .filter(name -> boxes.get(name).getSelection())
            .collect(Collectors.joining(",")));
    Session.get().study().analysis(id).ifPresent(this);
  }

  private static Button box(Composite parent, String text) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(Widgets.literal(text));
    box.setForeground(Look.INK);
    box.setBackground(parent.getBackground());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(box);
    return box;
  }
}
