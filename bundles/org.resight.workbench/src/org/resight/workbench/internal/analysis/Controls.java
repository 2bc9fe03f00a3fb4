package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.core.Presets;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Widgets;

/** The control for each kind of option. Each writes into the study as the user types. */
public final class Controls {
  /** The key under which a control holds the name of its option. */
  public static final String OPTION_KEY = "org.resight.option";

  private static final int NARROW = 150;
  private static final int WIDE = 340;

  private final Composite row;
  private final String id;
  private final Option<?> option;

  private Controls(Composite cell, String id, Option<?> option) {
    this.row = Widgets.grid(cell, 3);
    this.id = id;
    this.option = option;
  }

  /** Adds a control to a cell, and returns what makes it show an analysis. */
  static Consumer<StudyAnalysis> create(Composite cell, String id, Option<?> option) {
    Controls controls = new Controls(cell, id, option);
    return switch (option.kind()) {
      case DATA -> controls.data();
      case FLAG -> controls.flag();
      case CHOICE -> controls.choice();
      case NUMBER -> controls.line(NARROW);
      case MOVES -> controls.moves();
      case LINES -> option == ReadingOptions.SUBSET ? controls.subset() : controls.lines();
      default -> controls.line(WIDE);
    };
  }

  static void set(String id, String option, String text) {
    Session.get()
        .update(study -> study.withAnalysis(id, analysis -> analysis.withOption(option, text)));
  }

  private Consumer<StudyAnalysis> data() {
    Combo combo = combo(WIDE);
    List<String> ids = new ArrayList<>();
    combo.addListener(SWT.Selection, event -> {
      String chosen = ids.get(Math.max(0, combo.getSelectionIndex()));
      Session.get()
          .update(study ->
              study.withAnalysis(id, analysis -> analysis.withInput(option.name(), chosen)));
    });
    combo.setToolTipText(Widgets.literal(Widgets.words(option.expected())));
    Button open = Widgets.button(
        row,
        "Open",
        "data",
        () -> StudyActions.openDataSet(ids.get(Math.max(0, combo.getSelectionIndex()))));
    Widgets.button(row, "Import…", "import", this::importInput);
    return analysis -> {
      List<DataSet> dataSets = Session.get().study().dataSets();
      ids.clear();
      ids.add("");
      dataSets.forEach(dataSet -> ids.add(dataSet.id()));
      String[] names = Stream.concat(Stream.of("(none)"), dataSets.stream().map(DataSet::name))
          .toArray(String[]::new);
      if (!Arrays.equals(names, combo.getItems())) {
        combo.setItems(names);
      }
      combo.select(Math.max(0, ids.indexOf(analysis.inputs().getOrDefault(option.name(), ""))));
      open.setEnabled(combo.getSelectionIndex() > 0);
    };
  }

  private void importInput() {
    NewAnalysisDialog.importFor(dataSetId -> {
      Session.get()
          .update(study ->
              study.withAnalysis(id, analysis -> analysis.withInput(option.name(), dataSetId)));
      Editors.openAnalysis(id);
    });
  }

  private Consumer<StudyAnalysis> flag() {
    Button box = new Button(row, SWT.CHECK);
    box.setText("Yes");
    box.setForeground(Look.INK);
    box.setBackground(row.getBackground());
    box.setData(OPTION_KEY, option.name());
    GridDataFactory.swtDefaults().indent(0, 4).applyTo(box);

    box.addListener(SWT.Selection, event -> {
      String text = String.valueOf(box.getSelection());
      String usual = Session.get().study().analysis(id).flatMap(this::unset).orElse("false");
      set(id, option.name(), text.equals(usual) ? "" : text);
    });
    return analysis -> box.setSelection(Boolean.parseBoolean(
        analysis.options().getOrDefault(option.name(), unset(analysis).orElse("false"))));
  }

  private Consumer<StudyAnalysis> choice() {
    Combo combo = combo(NARROW + 90);
    combo.addListener(
        SWT.Selection,
        event -> set(id, option.name(), combo.getSelectionIndex() <= 0 ? "" : combo.getText()));
    unit();
    return analysis -> {
      List<String> items = new ArrayList<>(option.choices());
      items.add(
          0,
          unset(analysis)
              .map(text -> text + " (default)")
              .orElse(option.isRequired() ? "(choose one)" : "(not set)"));
      String given = given(analysis).strip();
      int index = IntStream.range(1, items.size())
          .filter(i -> items.get(i).equalsIgnoreCase(given))
          .findFirst()
          .orElse(0);
      if (index == 0 && !given.isEmpty()) {
        index = items.size();
        items.add(given);
      }
      if (!items.equals(List.of(combo.getItems()))) {
        combo.setItems(items.toArray(String[]::new));
      }
      combo.select(index);
    };
  }

  private Consumer<StudyAnalysis> line(int width) {
    Consumer<StudyAnalysis> text = text(SWT.SINGLE, width, SWT.DEFAULT);
    unit();
    return text;
  }

  private Consumer<StudyAnalysis> lines() {
    return text(SWT.MULTI | SWT.V_SCROLL, WIDE + 10, 48);
  }

  private Consumer<StudyAnalysis> moves() {
    Consumer<StudyAnalysis> text = line(WIDE);
    if (Editors.hasDiagrams()) {
      Widgets.button(
          row, "Edit as Diagram", "diagram", () -> Editors.openDiagram(id, option.name()));
    }
    return text;
  }

  private Consumer<StudyAnalysis> subset() {
    Consumer<StudyAnalysis> text = lines();
    Button take =
        Widgets.button(row, "Use the Data’s Filter", "", () -> set(id, option.name(), filter()));
    take.setToolTipText("Takes the conditions by which the data editor is filtering the rows");
    return text.andThen(
        analysis -> take.setEnabled(!filter().isEmpty() && !filter().equals(given(analysis))));
  }

  private String filter() {
    Study study = Session.get().study();
    return study.analysis(id).stream()
        .flatMap(analysis -> analysis.inputs().values().stream())
        .flatMap(input -> study.dataSet(input).stream())
        .flatMap(dataSet -> dataSet.filter().stream())
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  private Consumer<StudyAnalysis> text(int style, int width, int height) {
    Text text = new Text(row, style | SWT.BORDER);
    text.setData(OPTION_KEY, option.name());
    text.setToolTipText(Widgets.literal(option.expected()));
    GridDataFactory.swtDefaults().hint(width, height).applyTo(text);
    Listener typed = event -> set(id, option.name(), text.getText().replace("\r\n", "\n"));
    text.addListener(SWT.Modify, typed);
    text.addTraverseListener(event -> event.doit |=
        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    return analysis -> {
      text.setMessage(unset(analysis).orElse(option.isRequired() ? "needed" : ""));
      if (!text.getText().replace("\r\n", "\n").strip().equals(given(analysis).strip())) {
        text.removeListener(SWT.Modify, typed);
        text.setText(given(analysis));
        text.addListener(SWT.Modify, typed);
      }
    };
  }

  private Combo combo(int width) {
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setData(OPTION_KEY, option.name());
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    // Scrolling the page past a choice must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> {
      event.doit = false;
      Page.scroll(combo, event.count);
    });
    return combo;
  }

  private void unit() {
    if (!option.unit().isEmpty()) {
      Widgets.text(row, option.unit(), Look.INK);
    }
  }

  private String given(StudyAnalysis analysis) {
    return analysis.options().getOrDefault(option.name(), "");
  }

  /** Returns what holds when the user gives nothing: what the data sets say, a preset, or the default. */
  private Optional<String> unset(StudyAnalysis analysis) {
    Study study = Session.get().study();
    List<DataSet> inputs = analysis.inputs().values().stream()
        .flatMap(input -> study.dataSet(input).stream())
        .toList();
    List<String> reading = inputs.stream()
        .map(dataSet -> dataSet.reading().getOrDefault(option.name(), ""))
        .distinct()
        .toList();
    return Stream.concat(
            inputs.stream().map(dataSet -> dataSet.units().getOrDefault(option.name(), "")),
            reading.stream().filter(text -> reading.size() == 1))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .or(() -> Presets.text(analysis.estimator(), option))
        .or(option::defaultText);
  }
}
