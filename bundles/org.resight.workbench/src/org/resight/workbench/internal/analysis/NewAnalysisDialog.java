package org.resight.workbench.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.data.Records;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Widgets;

/** Asks which question to put to a data set, with the estimators that suit it first. */
public final class NewAnalysisDialog extends TitleAreaDialog {
  private static final int MOST_CHOICES = 9;
  private static Optional<Consumer<String>> importTarget = Optional.empty();

  private final List<DataSet> dataSets = Session.get().study().dataSets();
  private final List<String> subset;
  private DataSet dataSet;
  private Optional<Suitability> chosen = Optional.empty();

  private NewAnalysisDialog(DataSet dataSet, List<String> subset) {
    super(Editors.shell());
    this.dataSet = dataSet;
    this.subset = subset;
    setHelpAvailable(false);
  }

  /** Opens the dialog on a data set, or on the latest if none has that id; with no data, starts the import. */
  public static void ask(String dataSetId, List<String> subset) {
    Session.get().commit();
    Study study = Session.get().study();
    if (study.dataSets().isEmpty()) {
      FileActions.importData(Map.of());
      return;
    }
    String id = study
        .analysis(dataSetId)
        .flatMap(analysis -> analysis.inputs().values().stream().findFirst())
        .orElse(dataSetId);
    NewAnalysisDialog dialog = new NewAnalysisDialog(
        study.dataSet(id).orElse(study.dataSets().get(study.dataSets().size() - 1)), subset);
    if (dialog.open() == OK) {
      dialog.chosen.ifPresent(choice -> create(
          choice, dialog.dataSet, dialog.dataSet.id().equals(id) ? dialog.subset : List.of()));
    }
  }

  /** Follows an import: gives the data set to the input that asked for it, or else opens the dialog. */
  public static void offer(String dataSetId) {
    Optional<Consumer<String>> target = importTarget;
    // Later, so that the wizard has closed.
    UiThread.later(() -> Session.get()
        .study()
        .dataSet(dataSetId)
        .ifPresent(dataSet -> target.ifPresentOrElse(
            input -> input.accept(dataSetId), () -> ask(dataSetId, List.of()))));
  }

  /** Starts the import of a file for one input of an analysis. */
  static void importFor(Consumer<String> input) {
    importTarget = Optional.of(input);
    try {
      FileActions.importData(Map.of());
    } finally {
      importTarget = Optional.empty();
    }
  }

  /** Adds and opens an analysis of a data set. Other inputs get the one data set that is named for them, if there is just one. */
  public static void create(Suitability choice, DataSet dataSet, List<String> subset) {
    Study study = Session.get().study();
    String name =
        ItemActions.unusedName(Widgets.words(choice.estimator().name()) + " of " + dataSet.name());
    StudyAnalysis analysis = StudyAnalysis.of(
            study.newId(choice.estimator().name()), name, choice.estimator().name())
        .withInput(choice.input(), dataSet.id())
        .withOption(ReadingOptions.SUBSET.name(), String.join("\n", subset));
    for (Option<Records> input :
        Plugins.RUNNER.declaration(analysis.estimator()).inputs()) {
      List<DataSet> named = study.dataSets().stream()
          .filter(other -> !other.equals(dataSet) && Suitability.isFor(other, input))
          .toList();
      if (!analysis.inputs().containsKey(input.name()) && named.size() == 1) {
        analysis = analysis.withInput(input.name(), named.get(0).id());
      }
    }
    StudyAnalysis created = analysis;
    Session.get().update(now -> now.with(created));
    Editors.openAnalysis(created.id());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Set Up Analysis", true).setEnabled(false);
    createButton(parent, CANCEL, "Not Now", false);
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("New analysis");
    setTitle("What do you want to find out?");
    setMessage("Choose a method. Those that suit your data come first.");
    setTitleImage(Look.icon("logo"));
    Composite area = (Composite) super.createDialogArea(parent);
    Composite top = Widgets.panel(area, 2, area.getBackground());
    new Label(top, SWT.NONE).setText("&Data:");
    Combo data = new Combo(top, SWT.READ_ONLY);
    data.setItems(dataSets.stream().map(DataSet::name).toArray(String[]::new));
    data.select(dataSets.indexOf(dataSet));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(data);
    Page page = new Page(area, 14);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(700, 46 * Math.min(MOST_CHOICES, Plugins.REGISTRY.estimators().size() + 2))
        .applyTo(page.body().getParent());
    data.addListener(SWT.Selection, event -> {
      dataSet = dataSets.get(data.getSelectionIndex());
      check(page);
    });
    check(page);
    return area;
  }

  private void check(Page page) {
    choose(Optional.empty());
    Widgets.clear(page.body());
    Label waiting = Widgets.text(page.body(), "Looking at the data…", Look.GREY);
    page.reflow();
    DataSet checked = dataSet;
    UiThread.compute(waiting, () -> Suitability.ofAll(checked), all -> list(page, all));
  }

  private void list(Page page, List<Suitability> all) {
    Composite body = page.body();
    Widgets.clear(body);
    for (Suitability each : all.stream().filter(Suitability::suits).toList()) {
      Button radio = new Button(body, SWT.RADIO);
      radio.setText(Widgets.literal(Widgets.words(each.estimator().name())));
      radio.setFont(Look.bold(0));
      radio.setBackground(Look.PAPER);
      radio.setForeground(Look.INK);
      radio.addListener(
          SWT.Selection, event -> choose(radio.getSelection() ? Optional.of(each) : chosen));
      ((GridData) Widgets.text(body, each.estimator().description(), Look.INK).getLayoutData())
          .horizontalIndent = 22;
      if (chosen.isEmpty()) {
        radio.setSelection(true);
        radio.setFocus();
        choose(Optional.of(each));
      }
    }
    if (!all.stream().allMatch(Suitability::suits)) {
      Widgets.heading(body, "Not for these data").setForeground(Look.GREY);
      all.stream()
          .filter(each -> !each.suits())
          .forEach(each -> Widgets.text(
              body, Widgets.words(each.estimator().name()) + ": " + each.reason(), Look.GREY));
    }
    page.reflow();
  }

  private void choose(Optional<Suitability> choice) {
    chosen = choice;
    Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(choice.isPresent()));
  }
}
