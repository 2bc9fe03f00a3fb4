package org.resight.workbench.data.internal.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Widget;
import org.resight.api.Settings;
import org.resight.core.study.DataSet;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Table;
import org.resight.workbench.DataSetInput;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.History;
import org.resight.workbench.data.internal.sheet.Layouts;
import org.resight.workbench.data.internal.sheet.Rows;
import org.resight.workbench.data.internal.sheet.Sheet;
import org.resight.workbench.data.internal.sheet.View;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.widgets.Widgets;

/**
 * A data set that is open for editing. An edit shows at once; in the background it is then written
 * into the study and read back, so the problems that are marked are those that an analysis would meet.
 */
public final class OpenData {
  private static final int PAUSE_MS = 300;
  private static final String UNSTORED = "Your latest edits are not yet in the study. ";

  private final DataSetInput input;
  private final Runnable changed;
  private final Latest checking;
  private final Latest arranging;
  private Optional<DataSet> loading = Optional.empty();
  private Optional<Store> store = Optional.empty();
  private History history = new History(Sheet.EMPTY);
  private Findings findings = Findings.NONE;
  private View view = View.PLAIN;
  private Rows rows = Sheet.EMPTY.rows();
  private boolean arranged = true;
  private boolean closing;
  private String failure = "";
  private String viewFailure = "";

  OpenData(Widget owner, DataSetInput input, Runnable changed) {
    this.input = input;
    this.changed = changed;
    checking = new Latest(owner, text -> {
      failure = isUnstored() ? UNSTORED + text : text;
      changed.run();
    });
    arranging = new Latest(owner, text -> {
      viewFailure = "The filter is not applied. " + Widgets.plain(text.replace("--subset ", ""));
      rows = sheet().rows();
      changed.run();
    });
  }

  DataSetInput input() {
    return input;
  }

  public Sheet sheet() {
    return history.sheet();
  }

  public Rows rows() {
    return rows;
  }

  public Findings findings() {
    return findings;
  }

  public View view() {
    return view;
  }

  public History history() {
    return history;
  }

  /** Tells whether the data are being read, stored, checked, sorted or filtered. */
  public boolean isBusy() {
    return checking.isBusy() || arranging.isBusy();
  }

  boolean isEdited() {
    return store.filter(Store::isEdited).isPresent();
  }

  private boolean isUnstored() {
    return store.filter(kept -> !kept.holds(sheet())).isPresent();
  }

  String failure() {
    return failure;
  }

  String viewFailure() {
    return viewFailure;
  }

  /** Reads the data set afresh if something other than this editor has changed it. */
  void follow() {
    input.dataSet().ifPresent(now -> {
      boolean same = store.isPresent()
          ? store.get().follows(now)
          : loading.filter(old -> Store.isReadAlike(old, now)).isPresent();
      if (!same) {
        load(now);
      }
    });
    changed.run();
  }

  /** Tries again what has failed. */
  void retry() {
    if (store.isPresent()) {
      storeSoon();
    } else {
      input.dataSet().ifPresent(this::load);
    }
    changed.run();
  }

  private void load(DataSet dataSet) {
    loading = Optional.of(dataSet);
    store = Optional.empty();
    failure = "";
    view = View.PLAIN.where(dataSet.filter());
    arranging.cancel();
    start(Findings.NONE);
    checking.start(
        0,
        checkCancelled -> {
          List<Layout> layouts = Layouts.of(Plugins.REGISTRY).of(dataSet);
          Settings settings = Plugins.reading(dataSet.reading());
          return Findings.of(
              Plugins.REGISTRY.dataFiles().table(dataSet.file(), layouts, settings, checkCancelled),
              layouts,
              settings);
        },
        found -> {
          store = Optional.of(new Store(dataSet, found.sheet()));
          start(found);
          show(view);
        });
  }

  private void start(Findings found) {
    findings = found;
    history = new History(found.sheet());
    rows = sheet().rows();
  }

  /** Sorts and filters. The filter is kept in the study, for analyses to take as their subset. */
  public void show(View newView) {
    view = newView;
    arranged = false;
    viewFailure = "";
    OpenStudy.get()
        .update(study ->
            study.withDataSet(input.id(), dataSet -> dataSet.withFilter(newView.conditions())));
    arrange();
    changed.run();
  }

  private void arrange() {
    Findings basis = findings;
    View wanted = view;
    if (!arranged && basis.sheet() == sheet() && store.isPresent()) {
      arranged = true;
      arranging.start(0, unused -> wanted.rows(basis), shown -> {
        rows = shown.following(basis.sheet().rows(), sheet().rows());
        changed.run();
      });
    }
  }

  /** Makes an edit that starts at a cell of the view, and tells whether it could be made. */
  boolean edit(int row, int column, UnaryOperator<Sheet> change) {
    Sheet before = sheet();
    try {
      Sheet after = change.apply(before);
      Rows shown = rows.following(before.rows(), after.rows());
      Rows anchor = after.rows().size() < before.rows().size() ? rows : shown;
      history.push(new History.Step(after, row < anchor.size() ? anchor.id(row) : -1, column));
      settle(shown);
      return true;
    } catch (InputException e) {
      Errors.show("That edit cannot be made", e);
      return false;
    }
  }

  Optional<History.Step> undo() {
    return history.canUndo() ? travel(history::undo) : Optional.empty();
  }

  Optional<History.Step> redo() {
    return history.canRedo() ? travel(history::redo) : Optional.empty();
  }

  private Optional<History.Step> travel(Supplier<History.Step> move) {
    Rows before = sheet().rows();
    History.Step step = move.get();
    settle(rows.following(before, sheet().rows()));
    return Optional.of(step);
  }

  private void settle(Rows shown) {
    rows = shown;
    storeSoon();
    changed.run();
  }

  private void storeSoon() {
    Sheet sheet = sheet();
    failure = "";
    store.ifPresent(kept ->
        checking.start(PAUSE_MS, kept.writing(sheet), saved -> publish(kept, sheet, saved)));
  }

  /** Puts any pending edit into the study before it returns. */
  void storeNow() {
    if (isUnstored()) {
      Store kept = store.orElseThrow();
      Sheet sheet = sheet();
      checking.cancel();
      Function<Runnable, DataSet> writing = kept.writing(sheet);
      try {
        // Events must not be handled while the editor is being disposed.
        publish(
            kept,
            sheet,
            closing ? writing.apply(() -> {}) : UiThread.waitFor(() -> writing.apply(() -> {})));
      } catch (IOException | UncheckedIOException e) {
        failure = UNSTORED + Errors.explain(e);
        changed.run();
        Errors.show("The latest edits of " + input.getName() + " could not be stored", e);
      }
    }
  }

  /** Stores any pending edit, as the editor closes. */
  void close() {
    closing = true;
    storeNow();
  }

  private void publish(Store kept, Sheet sheet, DataSet saved) {
    failure = "";
    checking.start(
        0,
        checkCancelled -> {
          List<Layout> layouts = Layouts.of(Plugins.REGISTRY).of(saved);
          Settings settings = Plugins.reading(saved.reading());
          Table table =
              Plugins.REGISTRY.dataFiles().table(saved.file(), layouts, settings, checkCancelled);
          return Findings.of(sheet, table, layouts, settings);
        },
        found -> {
          findings = found;
          arrange();
          changed.run();
        });
    kept.publish(sheet, saved);
  }
}
