package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.resight.api.Report;
import org.resight.core.study.StoredResult;
import org.resight.core.study.Study;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.analysis.Controls;
import org.resight.workbench.internal.session.Examples;
import org.resight.workbench.internal.session.Session;

/** Drives the workbench as a user would, from its own thread. */
final class Ui {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("resight.patience", 180));

  private Ui() {}

  /** Runs the event loop until a condition holds. */
  static void await(BooleanSupplier condition) {
    Instant limit = Instant.now().plus(PATIENCE);
    Display display = Display.getCurrent();
    settle();
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(limit), "The workbench never reached the awaited state");
      display.timerExec(20, () -> {});
      display.sleep();
      settle();
    }
  }

  /** Handles the events that are waiting. */
  static void settle() {
    boolean more = true;
    while (more) {
      more = Display.getCurrent().readAndDispatch();
    }
  }

  /** Opens the example of an estimator from the welcome page, and returns the id of its first analysis. */
  static String openExample(String estimator) {
    Study example = Examples.installed().stream()
        .filter(study -> study.analyses().get(0).estimator().equals(estimator))
        .findFirst()
        .orElseThrow(() -> new AssertionError(estimator + " has no example"));
    Session.get().openUntitled(Study.EMPTY);
    Editors.openWelcome();
    settle();
    follow(example.title());
    await(() -> OpenStudy.get().study().equals(example));
    return example.analyses().get(0).id();
  }

  /** Presses Run in the form of an analysis, and waits for the run to end. */
  static void run(String id) {
    Editors.openAnalysis(id);
    press("Run");
    await(() -> !OpenStudy.get().isRunning(id));
  }

  static Report report(String id) {
    return OpenStudy.get()
        .study()
        .analysis(id)
        .orElseThrow()
        .result()
        .flatMap(StoredResult::report)
        .orElseThrow(
            () -> new AssertionError("No result: " + Session.get().runs().failure(id)));
  }

  /** Returns the visible controls of a type, in every window. */
  static <T extends Control> List<T> all(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(Ui::descendants)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  static <T extends Control> T find(Class<T> type, Predicate<T> wanted) {
    settle();
    return all(type).stream()
        .filter(wanted)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No such " + type.getSimpleName() + " among:\n" + texts()));
  }

  static Button button(String text) {
    return find(Button.class, button -> button.getText().equals(text));
  }

  static void press(String text) {
    Button button = button(text);
    assertTrue(button.isEnabled(), text + " is disabled: " + texts());
    button.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void follow(String link) {
    Event enter = new Event();
    enter.character = SWT.CR;
    find(Hyperlink.class, each -> each.getText().equals(link)).notifyListeners(SWT.KeyDown, enter);
    settle();
  }

  /** Types or chooses the value of an option in the form that is in front. */
  static void enter(String option, String text) {
    Control field =
        find(Control.class, control -> option.equals(control.getData(Controls.OPTION_KEY)));
    if (field instanceof Combo combo) {
      combo.select(combo.indexOf(text));
      combo.notifyListeners(SWT.Selection, new Event());
    } else {
      ((Text) field).setText(text);
    }
    settle();
  }

  /** Does something that opens a dialog, presses one of its buttons, and returns what was on the screen then. */
  static String answering(String button, Runnable action) {
    AtomicReference<String> seen = new AtomicReference<>("");
    Shell timer = new Shell();
    UiThread.every(
        30,
        timer,
        () -> all(Button.class).stream()
            .filter(each -> each.getShell().getParent() != null
                && each.isEnabled()
                && each.getText().replace("&", "").equals(button))
            .findFirst()
            .ifPresent(found -> {
              seen.set(texts());
              timer.dispose();
              found.notifyListeners(SWT.Selection, new Event());
            }));
    action.run();
    await(timer::isDisposed);
    return seen.get();
  }

  /** Returns the text of all visible labels. */
  static String texts() {
    return all(Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  static void assertShows(String text) {
    settle();
    assertTrue(texts().contains(text), "'" + text + "' is not in:\n" + texts());
  }

  static String clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }

  private static Stream<Control> descendants(Control control) {
    if (!control.getVisible()) {
      return Stream.of();
    }
    Stream<Control> children =
        control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.of();
    return Stream.concat(Stream.of(control), children.flatMap(Ui::descendants));
  }
}
