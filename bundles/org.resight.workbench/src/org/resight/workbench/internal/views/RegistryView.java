package org.resight.workbench.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.core.Contribution;
import org.resight.core.PluginException;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.data.InputException;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.analysis.NewAnalysisDialog;
import org.resight.workbench.internal.analysis.Suitability;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Trees;
import org.resight.workbench.internal.widgets.Widgets;

/** Every estimator and model that is installed, and which of them suit the data in hand. */
@NonNullByDefault({})
public final class RegistryView extends ViewPart {
  /** An estimator, one of its models, or a problem with a plugin. */
  private record Line(String estimator, String model, String help) {}

  private TreeViewer viewer;
  private Page details;
  private Optional<DataSet> dataSet = Optional.empty();
  private Map<String, Suitability> verdicts = Map.of();
  private final Map<Line, List<Line>> models = new HashMap<>();

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    Look.keepColours(halves);
    viewer = new TreeViewer(halves, SWT.SINGLE);
    viewer.setContentProvider(
        new Trees.Content<>(Line.class, line -> models.getOrDefault(line, List.of())));
    viewer.setLabelProvider(Trees.labels(Line.class, this::label, this::icon));
    List<Line> lines = new ArrayList<>();
    Plugins.REGISTRY
        .estimators()
        .forEach(estimator -> lines.add(new Line(estimator.name(), "", estimator.description())));
    Plugins.REGISTRY.problems().forEach(problem -> lines.add(new Line("", "", problem)));
    viewer.setInput(lines);
    details = new Page(halves, 8);
    viewer.addSelectionChangedListener(event -> describe());
    viewer.addDoubleClickListener(event -> selected()
        .map(line -> verdicts.get(line.estimator()))
        .filter(Suitability::suits)
        .ifPresent(this::analyse));
    describe();
    // The tree is there from the plugins' XML at once; only the models wait for classes to load.
    UiThread.compute(
        halves,
        () -> lines.stream()
            .distinct()
            .collect(Collectors.toMap(line -> line, RegistryView::modelsOf)),
        loaded -> {
          models.putAll(loaded);
          viewer.refresh();
        });
    Session.get().listen(halves, this::followData);
    UiThread.every(400, halves, this::followData);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private static List<Line> modelsOf(Line line) {
    try {
      return Plugins.models(line.estimator(), Plugins.RUNNER.declaration(line.estimator())).stream()
          .map(model -> new Line(line.estimator(), model.name(), model.description()))
          .toList();
    } catch (InputException | PluginException e) {
      return List.of();
    }
  }

  private void followData() {
    Study study = Session.get().study();
    Optional<DataSet> now = Editors.currentId()
        .map(id -> study
            .analysis(id)
            .flatMap(analysis -> analysis.inputs().values().stream().findFirst())
            .orElse(id))
        .or(() -> dataSet.map(DataSet::id))
        .flatMap(study::dataSet)
        .map(each -> each.withFilter(List.of()));
    if (!now.equals(dataSet)) {
      dataSet = now;
      show(List.of());
      now.ifPresent(checked ->
          UiThread.compute(viewer.getTree(), () -> Suitability.ofAll(checked), all -> {
            if (now.equals(dataSet)) {
              show(all);
            }
          }));
    }
  }

  private void show(List<Suitability> all) {
    verdicts =
        all.stream().collect(Collectors.toMap(each -> each.estimator().name(), each -> each));
    viewer.refresh();
    describe();
  }

  private Optional<Line> selected() {
    return Optional.ofNullable((Line) viewer.getStructuredSelection().getFirstElement());
  }

  private StyledString label(Line line) {
    if (line.estimator().isEmpty() || !line.model().isEmpty()) {
      return new StyledString(line.model().isEmpty() ? line.help() : line.model());
    }
    Suitability verdict = verdicts.get(line.estimator());
    boolean unsuited = verdict != null && !verdict.suits();
    return new StyledString(line.estimator(), unsuited ? Trees.coloured(Look.GREY) : null)
        .append(
            verdict == null ? "" : unsuited ? "  needs other data" : "  suits the data",
            Trees.coloured(unsuited ? Look.GREY : Look.BLUE));
  }

  private String icon(Line line) {
    if (line.estimator().isEmpty()) {
      return "warning";
    }
    if (!line.model().isEmpty()) {
      return "model";
    }
    return verdicts.containsKey(line.estimator())
            && verdicts.get(line.estimator()).suits()
        ? "suits"
        : "registry";
  }

  private void describe() {
    Composite body = details.body();
    Widgets.clear(body);
    Optional<Line> line = selected();
    if (line.isEmpty()) {
      Widgets.text(
          body,
          dataSet
              .map(each -> "Select an estimator to see what it does, and whether it suits “"
                  + each.name() + "”.")
              .orElse("Select an estimator to see what it does."),
          Look.GREY);
    } else if (line.get().estimator().isEmpty()) {
      Widgets.selectable(body, line.get().help());
    } else {
      describe(body, line.get());
    }
    details.reflow();
  }

  private void describe(Composite body, Line line) {
    Contribution<Estimator> estimator = Plugins.REGISTRY.estimator(line.estimator());
    Widgets.title(body, line.model().isEmpty() ? Widgets.words(line.estimator()) : line.model(), 0);
    Widgets.text(body, line.help(), Look.INK);
    Suitability verdict = verdicts.get(line.estimator());
    if (verdict != null && verdict.suits()) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .applyTo(Widgets.link(
              body, "Analyse “" + dataSet.orElseThrow().name() + "”", () -> analyse(verdict)));
    } else if (verdict != null) {
      Widgets.text(
          body,
          "Not for “" + dataSet.orElseThrow().name() + "”. " + verdict.reason(),
          Look.VERMILION);
    }
    try {
      Declaration declaration = Plugins.RUNNER.declaration(line.estimator());
      if (line.model().isEmpty()) {
        Widgets.text(body, declaration.purpose(), Look.INK);
        declaration
            .inputs()
            .forEach(input -> Widgets.text(
                body, Widgets.words(input.name()) + ": " + input.expected() + ".", Look.GREY));
      }
      declaration.citations().forEach(citation -> Widgets.selectable(body, citation.toString()));
    } catch (PluginException | InputException e) {
      Widgets.text(body, String.valueOf(e.getMessage()), Look.VERMILION);
    }
    Widgets.text(body, "Plugin " + estimator.plugin() + " " + estimator.version(), Look.GREY);
  }

  private void analyse(Suitability verdict) {
    dataSet
        .flatMap(each -> Session.get().study().dataSet(each.id()))
        .ifPresent(each -> NewAnalysisDialog.create(verdict, each, List.of()));
  }
}
