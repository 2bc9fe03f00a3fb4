package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.resight.api.Option;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Examples;
import org.resight.workbench.internal.session.Session;

/**
 * Opens an example with its data, runs it, shows every tab of the result and closes it, many times,
 * and fails if heap, widgets, graphics handles or threads grow. Its name keeps it out of the tests.
 */
@NonNullByDefault({})
class LeakBenchmark {
  private static final int CYCLES = Integer.getInteger("resight.cycles", 200);
  private static final long MOST_GROWTH = 5 << 20;

  private record Sample(long heap, int widgets, int graphics, int threads) {}

  @Test
  void cyclesLeaveHeapAndHandlesFlat() {
    Display.getCurrent().setTracking(true);
    List<Study> examples = Examples.installed();
    int round = examples.size();
    // One round loads the classes and fills the caches of icons and fonts.
    IntStream.range(0, round).forEach(cycle -> cycle(examples.get(cycle % round)));
    Sample first = sample(0);
    Sample last = first;
    for (int cycle = 1; cycle <= CYCLES; cycle++) {
      cycle(examples.get(cycle % round));
      if (cycle % 25 == 0 || cycle == CYCLES) {
        last = sample(cycle);
      }
    }
    assertEquals(first.widgets(), last.widgets(), "widgets");
    assertTrue(last.graphics() <= first.graphics(), "graphics handles");
    assertTrue(last.threads() <= first.threads() + 8, "threads");
    assertTrue(last.heap() - first.heap() < MOST_GROWTH, "heap");
  }

  private static void cycle(Study example) {
    StudyAnalysis analysis = example.analyses().get(0);
    String id = Ui.openExample(analysis.estimator());
    OpenStudy.get()
        .update(study -> study.withAnalysis(id, each -> each.withOption("uncertainty", "none")));
    StudyActions.openDataSet(example.dataSets().get(0).id());
    Plugins.RUNNER.declaration(analysis.estimator()).options().stream()
        .filter(option -> option.kind() == Option.Kind.MOVES && Editors.hasDiagrams())
        .forEach(option -> Editors.openDiagram(id, option.name()));
    Ui.run(id);
    assertFalse(Ui.report(id).result().models().isEmpty());
    CTabFolder tabs = Ui.find(
        CTabFolder.class,
        folder -> folder.getItemCount() > 0 && folder.getItem(0).getText().contains("Overview"));
    for (CTabItem tab : tabs.getItems()) {
      tabs.setSelection(tab);
      tabs.notifyListeners(SWT.Selection, new Event());
      pause(60);
    }
    Session.get().openUntitled(Study.EMPTY);
  }

  private static void pause(int milliseconds) {
    Instant end = Instant.now().plusMillis(milliseconds);
    Ui.await(() -> Instant.now().isAfter(end));
  }

  private static Sample sample(int cycle) {
    Editors.openWelcome();
    pause(3000);
    System.gc();
    pause(200);
    System.gc();
    Display display = Display.getCurrent();
    int graphics = (int) Stream.of(display.getDeviceData().objects)
        .filter(object -> object != null && !(object instanceof Color))
        .count();
    Sample sample = new Sample(
        Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(),
        Stream.of(display.getShells()).mapToInt(LeakBenchmark::count).sum(),
        graphics,
        Thread.getAllStackTraces().size());
    System.out.printf(
        Locale.ROOT,
        "| %d | %.1f MB | %d widgets | %d graphics handles | %d threads |%n",
        cycle,
        sample.heap() / 1048576.0,
        sample.widgets(),
        sample.graphics(),
        sample.threads());
    return sample;
  }

  private static int count(Control control) {
    return 1
        + (control instanceof Composite parent
            ? Stream.of(parent.getChildren()).mapToInt(LeakBenchmark::count).sum()
            : 0);
  }
}
