package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.ResultTable;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.result.TableView;
import org.resight.workbench.internal.session.Session;

@NonNullByDefault({})
class AnalysisTest {
  private final Session session = Session.get();
  private Path data;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    data = Counter.openStudy(folder);
  }

  @Test
  void formObjectsAsOneTypes() {
    Ui.enter("scale", "-2");
    Ui.assertShows("“Scale” must be a number above 0, not '-2'.");
    assertFalse(Ui.button("Run").isEnabled());
    Ui.enter("scale", "2");
    Ui.enter("data", "(none)");
    Ui.assertShows("“Data” is needed");
    Ui.enter("data", "Animals");
    Ui.run("count");
    assertEquals(6, Counter.count("count"));
  }

  @Test
  void commandsAreEnabledOnlyWhereTheyApply() {
    assertEquals(List.of("duplicate"), enabled());
    Ui.run("count");
    assertEquals(List.of("duplicate", "export"), enabled());
  }

  private static List<String> enabled() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Stream.of("cancel", "duplicate", "export", "replaceFile")
        .filter(name -> {
          org.eclipse.core.commands.Command command = workbench
              .getService(ICommandService.class)
              .getCommand("org.resight.workbench." + name);
          command.setEnabled(workbench.getService(IHandlerService.class).getCurrentState());
          return command.isEnabled();
        })
        .toList();
  }

  @Test
  void resultIsStaleWhileOptionsOrDataDiffer() throws IOException {
    Ui.run("count");
    Editors.openAnalysis("count");
    Ui.enter("scale", "2");
    Ui.assertShows("The result is stale");
    Ui.enter("scale", "");
    assertFalse(session.isStale("count"));

    Editors.openResult("count");
    Files.writeString(data, "D,M\n", StandardOpenOption.APPEND);
    Ui.await(() -> Ui.texts().contains("This result is stale"));
    Ui.press("Run Again");
    Ui.await(() -> !session.isRunning("count"));
    assertEquals(4, Counter.count("count"));
    assertFalse(Ui.texts().contains("stale"));
  }

  @Test
  void optionsChangedDuringRunLeaveItsResultStale() {
    Ui.enter("conduct", "hang");
    Ui.press("Run");
    Ui.enter("scale", "5");
    Counter.GATE.release();
    Ui.await(() -> !session.isRunning("count"));
    assertEquals(3, Counter.count("count"));
    assertTrue(session.isStale("count"));
  }

  @Test
  void failingEstimatorGivesMessageAndKeepsTheLastResult() {
    Ui.run("count");
    Editors.openAnalysis("count");
    Ui.enter("conduct", "throw");
    Ui.run("count");
    Ui.assertShows("plugin org.resight.workbench.tests");
    Ui.enter("conduct", "exhaust");
    Ui.run("count");
    Ui.assertShows("not enough memory");
    assertEquals(3, Counter.count("count"));
  }

  @Test
  void cancellingFreesTheQueueEvenIfTheEstimatorNeverStops() {
    ItemActions.duplicate("count");
    Editors.openAnalysis("count");
    Ui.enter("conduct", "hang");
    Ui.press("Run");
    Ui.await(Counter.GATE::hasQueuedThreads);
    StudyActions.run("count-2");
    assertEquals(
        "Waiting for its turn", session.runs().progress("count-2").orElseThrow().stage());
    Ui.press("Cancel");
    Ui.await(() -> !session.runs().isBusy());
    assertTrue(Counter.GATE.hasQueuedThreads());
    Counter.GATE.release();
    Ui.await(() -> !Counter.GATE.hasQueuedThreads());
    assertEquals(3, Counter.count("count-2"));
    assertTrue(session.study().analysis("count").orElseThrow().result().isEmpty());
  }

  @Test
  void twoResultsLieSideBySideUntilOneIsRemoved() {
    ItemActions.duplicate("count");
    Ui.enter("scale", "100");
    ItemActions.runOutdated();
    Ui.await(() -> !session.runs().isBusy());
    ItemActions.compare("count");
    Ui.settle();
    assertEquals(
        List.of("1", "100"),
        Ui.all(Table.class).stream().map(table -> table.getItem(0).getText(1)).toList());
    Ui.assertShows("The runs differ in Scale: 1 | 100.");
    Ui.answering("Remove", () -> ItemActions.delete("count-2"));
    assertEquals(
        List.of("Count"),
        Stream.of(Editors.page().getEditorReferences())
            .map(IEditorReference::getPartName)
            .toList());
  }

  @Test
  void tableIsCopiedWithEveryDigitAndNoFormula() {
    Ui.enter("scale", "2.5e-1");
    Ui.run("count");
    Ui.follow("Copy");
    assertEquals("N\t0.25\t\t\t\tanimals\t\t", Ui.clipboard().lines().toList().get(1));
    ResultTable awkward = new ResultTable(
        "t", "T", "", List.of("id", "x"), List.of(List.of("=1+1", 1 / 3.0), List.of("a\tb", -2L)));
    assertEquals(
        List.of("id\tx", "'=1+1\t0.3333333333333333", "\"a\tb\"\t-2"),
        TableView.asText(awkward).lines().toList());
  }

  @Test
  void newAnalysisOffersWhatSuitsAndSaysWhyNotTheRest() {
    String offered = Ui.answering(
        "Set Up Analysis", () -> StudyActions.newAnalysis("animals", List.of("sex=F")));
    assertTrue(offered.contains("Not for these data"), offered);
    StudyAnalysis added = session.study().analyses().get(1);
    assertEquals(Counter.NAME, added.estimator());
    Ui.run(added.id());
    assertEquals(2, Counter.count(added.id()));
  }
}
