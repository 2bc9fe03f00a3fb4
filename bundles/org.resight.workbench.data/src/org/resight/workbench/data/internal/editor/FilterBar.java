package org.resight.workbench.data.internal.editor;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.data.Column;
import org.resight.data.NumberColumn;
import org.resight.data.Numbers;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** Builds the filter from a column, a comparison and a value, and shows its conditions as buttons. */
final class FilterBar {
  private static final List<String> WORDS =
      List.of("is", "is not", "is at least", "is at most", "is above", "is below");
  private static final List<String> DATE_WORDS =
      List.of("is in", "is not in", "is from", "is up to", "is after", "is before");
  private static final List<String> SIGNS = List.of("=", "!=", ">=", "<=", ">", "<");
  private static final int MOST_OFFERED = 300;

  private final OpenData data;
  private final Combo column;
  private final Combo comparison;
  private final Combo value;
  private final Composite chips;
  private final Latest levels;
  private List<String> shown = List.of();

  FilterBar(Composite parent, OpenData data) {
    this.data = data;
    Composite bar = Widgets.panel(parent, 5, Look.TINT);
    ((GridLayout) bar.getLayout()).marginHeight = 5;
    Label label = Widgets.text(bar, "Show rows where", Look.INK);
    GridDataFactory.swtDefaults().applyTo(label);
    column = combo(bar, SWT.READ_ONLY, "The column to filter by", 140);
    comparison = combo(bar, SWT.READ_ONLY, "The comparison", 125);
    value = combo(
        bar,
        SWT.DROP_DOWN,
        "The value. Separate several with commas; write a date as 2005, 2005-06 or 2005-06-30",
        150);
    Widgets.button(bar, "Filter", "filter", this::add);
    chips = Widgets.row(bar);
    ((GridData) chips.getLayoutData()).horizontalSpan = 5;
    Widgets.show(chips, false);
    levels = new Latest(bar, failure -> value.removeAll());
    column.addListener(SWT.Selection, event -> offer());
    value.addListener(SWT.DefaultSelection, event -> add());
    value.addListener(SWT.FocusIn, event -> {
      if (value.getItemCount() == 0) {
        offerValues();
      }
    });
  }

  private static Combo combo(Composite parent, int style, String tip, int width) {
    Combo combo = new Combo(parent, style);
    combo.setToolTipText(tip);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  void refresh() {
    String[] headers = data.sheet().headers().toArray(String[]::new);
    if (!Arrays.equals(headers, column.getItems())) {
      column.setItems(headers);
      column.select(0);
      offer();
    }
    if (!data.view().conditions().equals(shown)) {
      shown = data.view().conditions();
      Widgets.clear(chips);
      for (String condition : shown) {
        Widgets.button(
                chips,
                Widgets.literal(condition),
                "close",
                () -> data.show(data.view()
                    .where(
                        shown.stream().filter(each -> !each.equals(condition)).toList())))
            .setToolTipText("Remove this condition");
      }
      Widgets.show(chips, !shown.isEmpty());
    }
  }

  /** Keeps the rows whose cell in a column is, or is not, as in this row. */
  void addLike(int rowId, int index, boolean equal) {
    data.findings().text(rowId, index).ifPresent(text -> add(index, equal ? "=" : "!=", text));
  }

  private void add() {
    if (column.getSelectionIndex() >= 0 && !value.getText().isBlank()) {
      add(
          column.getSelectionIndex(),
          SIGNS.get(comparison.getSelectionIndex()),
          value.getText().strip());
      value.setText("");
    }
  }

  private void add(int index, String sign, String text) {
    String condition = data.findings().name(index) + sign + (text.isEmpty() ? "NA" : text);
    data.show(data.view()
        .where(Stream.concat(shown.stream(), Stream.of(condition)).distinct().toList()));
  }

  private Optional<Column> chosen() {
    return column.getSelectionIndex() < 0
        ? Optional.empty()
        : data.findings().values(column.getSelectionIndex());
  }

  private void offer() {
    boolean dates = chosen()
        .filter(each -> each instanceof TimeColumn times && times.scale().isCalendar())
        .isPresent();
    comparison.setItems((dates ? DATE_WORDS : WORDS).toArray(String[]::new));
    comparison.select(0);
    value.removeAll();
    offerValues();
  }

  private void offerValues() {
    chosen()
        .ifPresent(values -> levels.start(0, unused -> choices(values), choices -> {
          String typed = value.getText();
          value.setItems(choices.toArray(String[]::new));
          value.setText(typed);
          value.setSelection(new Point(typed.length(), typed.length()));
        }));
  }

  /** Returns the labels, the years of dates, or the numbers, unless there are too many to choose from. */
  private static List<String> choices(Column values) {
    Stream<String> choices;
    if (values instanceof TextColumn text) {
      choices = text.levels().stream();
    } else {
      boolean dates = values instanceof TimeColumn times && times.scale().isCalendar();
      choices = DoubleStream.of(
              values instanceof TimeColumn times
                  ? times.values()
                  : ((NumberColumn) values).values())
          .filter(Double::isFinite)
          .map(number -> dates ? LocalDate.ofEpochDay((long) Math.floor(number)).getYear() : number)
          .distinct()
          .limit(MOST_OFFERED + 1)
          .sorted()
          .mapToObj(Numbers::exact);
    }
    List<String> few = choices.limit(MOST_OFFERED + 1).toList();
    return few.size() > MOST_OFFERED ? List.of() : few;
  }
}
