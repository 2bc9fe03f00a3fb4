package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.resight.api.Declaration;
import org.resight.api.SharedOptions;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** A box for each model. While the usual ones are ticked, the option is left unset. */
final class ModelChoice implements Consumer<StudyAnalysis> {
  private final Map<String, Button> boxes = new LinkedHashMap<>();
  private final List<String> usual;
  private final Text others;
  private final String id;
  private boolean showing;

  ModelChoice(Composite cell, String id, List<Declaration.ModelEntry> models) {
    this.id = id;
    usual = models.stream()
        .filter(Declaration.ModelEntry::usual)
        .map(Declaration.ModelEntry::name)
        .toList();
    Composite grid = Widgets.grid(cell, 2);
    for (Declaration.ModelEntry model : models) {
      Button box = new Button(grid, SWT.CHECK);
      box.setText(Widgets.literal(model.name()));
      box.setBackground(grid.getBackground());
      box.setForeground(Look.INK);
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(box);
      box.addListener(SWT.Selection, event -> store());
      boxes.put(model.name(), box);
      Widgets.text(grid, model.description(), Look.GREY);
    }
    // Only a study that names a model of a missing plugin has any.
    others = new Text(cell, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(340, SWT.DEFAULT).applyTo(others);
    others.addListener(SWT.Modify, event -> store());
    Widgets.show(others, false);
  }

  @Override
  public void accept(StudyAnalysis analysis) {
    String text = analysis.options().getOrDefault(SharedOptions.MODELS.name(), "");
    List<String> chosen =
        text.isBlank() ? usual : Stream.of(text.split(",")).map(String::strip).toList();
    boxes.forEach((name, box) -> box.setSelection(chosen.contains(name)));
    String unknown =
        chosen.stream().filter(name -> !boxes.containsKey(name)).collect(Collectors.joining(","));
    if (!unknown.isEmpty() && !others.getVisible()) {
      showing = true;
      others.setText(unknown);
      showing = false;
      Widgets.show(others, true);
    }
  }

  private void store() {
    if (showing) {
      return;
    }
    List<String> chosen = new ArrayList<>(
        boxes.keySet().stream().filter(name -> boxes.get(name).getSelection()).toList());
    if (!others.getText().isBlank()) {
      chosen.add(others.getText());
    }
    // A lone comma is no list of names, so the form objects until a model is ticked.
    Controls.set(
        id,
        SharedOptions.MODELS.name(),
        chosen.equals(usual) ? "" : chosen.isEmpty() ? "," : String.join(",", chosen));
  }
}
