package org.resight.workbench.diagram.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.core.PluginException;
import org.resight.core.study.StoredResult;
import org.resight.core.study.StudyAnalysis;
import org.resight.data.InputException;
import org.resight.inference.FittedModel;
import org.resight.io.AtomicFile;
import org.resight.report.chart.Charts;
import org.resight.report.chart.Picture;
import org.resight.workbench.DiagramInput;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.StudyActions;
import org.resight.workbench.diagram.internal.drawing.Export;
import org.resight.workbench.diagram.internal.model.DataAreas;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Estimates;
import org.resight.workbench.diagram.internal.model.Structure;
import org.resight.workbench.diagram.internal.parts.DiagramViewer;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.Notices.Notice;
import org.resight.workbench.internal.widgets.RunBar;
import org.resight.workbench.internal.widgets.Tools;
import org.resight.workbench.internal.widgets.Widgets;

/** The controls of the diagram editor, kept in step with the study. */
public final class DiagramPage {
  private static final String HINT =
      "Drag an area’s blue knob onto another area to allow that move. Select an arrow and press Delete to forbid it.";

  private final DiagramInput input;
  private final Composite body;
  private final Button fit;
  private final Button result;
  private final Combo models;
  private final Notices notices;
  private final DiagramViewer viewer;
  private final DiagramActions actions;
  private final Label explanation;
  private final AreaSource source;
  private Optional<Structure> known = Optional.empty();
  private boolean framed;

  DiagramPage(Composite parent, DiagramInput input) {
    this.input = input;
    body = Tools.page(parent);
    Composite header = Widgets.panel(body, 1, Look.TINT);
    Composite buttons = Widgets.row(header);
    fit = Widgets.button(buttons, "Fit", "run", () -> StudyActions.run(input.id()));
    result =
        Widgets.button(buttons, "Full Result", "result", () -> StudyActions.openResult(input.id()));
    Widgets.button(buttons, "Save as SVG…", "export", () -> export(".svg"));
    Widgets.button(buttons, "Save as PNG…", "export", () -> export(".png"));
    models = new Combo(buttons, SWT.READ_ONLY);
    models.setToolTipText("The model whose estimates are shown");
    models.addListener(SWT.Selection, event -> refresh());
    Composite tools = Widgets.grid(body, 1);
    viewer = new DiagramViewer(body, this::store);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.control());
    actions = new DiagramActions(viewer);
    actions.fill(tools);
    // Below the canvas, so that it does not shift under the mouse when they come and go.
    new RunBar(body, input.id());
    notices = new Notices(body);
    explanation = Widgets.text(Widgets.panel(body, 1, Look.TINT), "", Look.INK);
    source = new AreaSource(body, this::refresh);
    viewer.control().addListener(SWT.Resize, event -> UiThread.later(this::frame));
  }

  public DiagramViewer viewer() {
    return viewer;
  }

  DiagramActions actions() {
    return actions;
  }

  /** Returns the diagram as it is exported. */
  public Picture picture() {
    return Export.of(input.getName(), viewer.diagram(), viewer.estimates());
  }

  private void store(Diagram diagram) {
    known = Optional.of(diagram.structure());
    OpenStudy.get()
        .update(study -> study.withAnalysis(
            input.id(), analysis -> diagram.structure().applyTo(analysis, input.option())));
  }

  void refresh() {
    if (input.analysis().isEmpty()) {
      return;
    }
    StudyAnalysis analysis = input.analysis().get();
    Optional<Result> fitted = analysis.result().flatMap(StoredResult::report).map(Report::result);
    List<Notice> warnings = new ArrayList<>(Notices.aboutData(analysis));
    List<String> sentences = new ArrayList<>();
    boolean usable = false;
    try {
      Optional<DataAreas> data = source.areas(analysis);
      if (data.isPresent()) {
        show(data.get(), Structure.of(analysis, input.option()), estimates(fitted));
        Explanations.mismatches(viewer.diagram()).forEach(text -> warnings.add(Notice.of(text)));
        sentences.add(String.join(" ", Explanations.effects(viewer.diagram())));
        sentences.add(
            fitted.isEmpty()
                ? HINT
                : String.join(" ", viewer.estimates().caption(viewer.diagram())));
        usable = true;
      } else {
        sentences.add("Reading the areas from the data…");
      }
    } catch (InputException | PluginException e) {
      warnings.add(new Notice(
          "The diagram cannot be edited yet. "
              + Widgets.plain(String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          "Open the Analysis",
          () -> Editors.openAnalysis(input.id())));
    }
    fitted.flatMap(this::aboutFit).ifPresent(warnings::add);
    viewer.control().setEnabled(usable);
    actions.refresh();
    fit.setText(fitted.isEmpty() ? "Fit" : "Refit");
    fit.setEnabled(!OpenStudy.get().isRunning(input.id()));
    result.setEnabled(fitted.isPresent());
    notices.show(warnings);
    Widgets.say(explanation, String.join("\n", sentences));
    body.layout(true, true);
    frame();
  }

  private void show(DataAreas data, Structure structure, Estimates estimates) {
    Diagram shown = viewer.diagram();
    if (!known.equals(Optional.of(structure))) {
      // It was changed elsewhere, and undoing would now reverse that change too.
      viewer.commands().flush();
      known = Optional.of(structure);
    }
    if (data != shown.data()
        || !structure.equals(shown.structure())
        || !estimates.equals(viewer.estimates())) {
      boolean firstNumbers =
          viewer.estimates().model().isEmpty() && estimates.model().isPresent();
      viewer.show(new Diagram(data, structure), estimates);
      framed &= !firstNumbers && data == shown.data();
    }
  }

  private void frame() {
    if (!framed
        && !body.isDisposed()
        && viewer.control().getSize().y > 0
        && !viewer.diagram().areas().isEmpty()) {
      framed = true;
      viewer.zoomToFit();
    }
  }

  /** Lists the models, and keeps the user's choice for as long as the result has it. */
  private Estimates estimates(Optional<Result> fitted) {
    boolean stale = OpenStudy.get().isStale(input.id());
    List<FittedModel> ranked = fitted.map(Result::models).orElse(List.of());
    List<Estimates> all =
        ranked.stream().flatMap(model -> Estimates.of(model, stale).stream()).toList();
    String[] labels = all.stream()
        .map(each -> "Model: " + each.label()
            + (ranked.size() > 1 && each.model().equals(all.get(0).model()) ? " (best)" : ""))
        .toArray(String[]::new);
    if (!Arrays.equals(labels, models.getItems())) {
      models.setItems(labels);
      models.select(0);
    }
    Widgets.show(models, all.size() > 1);
    return all.isEmpty() ? Estimates.NONE : all.get(models.getSelectionIndex());
  }

  private Optional<Notice> aboutFit(Result fitted) {
    if (OpenStudy.get().isRunning(input.id())) {
      return Optional.empty();
    }
    if (OpenStudy.get().isStale(input.id())) {
      return Optional.of(new Notice(
          "The grey numbers are out of date: the data, the options or the diagram have changed.",
          "Refit",
          () -> StudyActions.run(input.id())));
    }
    int count = fitted.warnings().size();
    return count == 0
        ? Optional.empty()
        : Optional.of(new Notice(
            "This fit has " + (count == 1 ? "a warning." : count + " warnings."),
            "Read",
            () -> StudyActions.openResult(input.id())));
  }

  private void export(String ending) {
    Diagram diagram = viewer.diagram();
    Estimates estimates = viewer.estimates();
    String title = input.getName();
    FileActions.chooseFile("Save the diagram", input.id() + "-diagram", ending)
        .ifPresent(file -> FileActions.write("The diagram could not be saved", file, () -> {
          if (Charts.problem().isPresent()) {
            throw new IOException(Charts.problem().get());
          }
          Picture picture = Export.of(title, diagram, estimates);
          AtomicFile.write(
              file,
              out -> out.write(
                  ending.equals(".svg")
                      ? picture.svg().getBytes(StandardCharsets.UTF_8)
                      : picture.png()));
        }));
  }
}
