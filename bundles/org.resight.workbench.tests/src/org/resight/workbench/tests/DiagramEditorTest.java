package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.diagram.internal.DiagramEditor;
import org.resight.workbench.diagram.internal.DiagramPage;
import org.resight.workbench.diagram.internal.drawing.Line;
import org.resight.workbench.diagram.internal.parts.DiagramViewer;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.session.Session;

class DiagramEditorTest {

  private static DiagramPage open(String id) {
    Editors.openDiagram(id, "moves");
    DiagramPage page = ((DiagramEditor) Editors.page().getActiveEditor()).page();
    Ui.await(() -> page.viewer().control().getEnabled());
    return page;
  }

  private static String start(String estimator) {
    Ui.openExample(estimator);
    String id = OpenStudy.get().study().analyses().stream()
        .filter(each -> each.estimator().equals(estimator))
        .reduce((first, last) -> last)
        .orElseThrow()
        .id();
    OpenStudy.get()
        .update(study -> study.withAnalysis(
            id,
            analysis -> analysis
                .withOption("uncertainty", "hessian")
                .withOption("replicates", "")
                .withOption("moves", "")));
    return id;
  }

  private static FittedModel fit(String id, String button) {
    Ui.press(button);
    Ui.await(() -> !OpenStudy.get().isRunning(id));
    assertFalse(
        OpenStudy.get().isStale(id), () -> String.valueOf(Session.get().runs().failure(id)));
    return Ui.report(id).result().best().orElseThrow();
  }

  private static void execute(String command) throws CommandException {
    Editors.page()
        .getActiveEditor()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(command, null);
  }

  private static void delete(DiagramViewer viewer, Object model) throws CommandException {
    viewer.select(List.of(model));
    execute(IWorkbenchCommandConstants.EDIT_DELETE);
  }

  private static List<String> label(DiagramViewer viewer, Move move) {
    return viewer.drawing().arrow(move).label().lines().stream().map(Line::text).toList();
  }

  @Test
  void editsRefitsSavesAndReopens(@TempDir Path folder) throws IOException, CommandException {
    String id = start("inter-area");
    OpenStudy.get()
        .update(study -> study.withAnalysis(
            id, analysis -> analysis.withOption("models", "full").withOption("min-lag", "2")));
    DiagramViewer viewer = open(id).viewer();
    List<String> areas = viewer.diagram().areas();
    Move forbidden = new Move(areas.get(0), areas.get(1));
    FittedModel free = fit(id, "Fit");
    assertEquals(
        free.parameter(forbidden.parameter()).orElseThrow().value(),
        Double.parseDouble(label(viewer, forbidden).get(0).split(" ")[0]),
        0.001);

    viewer.edit("Drag", diagram -> diagram.place(areas.get(0), new Position(33, 44)));
    assertFalse(OpenStudy.get().isStale(id));
    delete(viewer, forbidden);
    Ui.assertShows("out of date");
    execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(OpenStudy.get().isStale(id));
    execute(IWorkbenchCommandConstants.EDIT_REDO);
    viewer.edit("Rename", diagram -> diagram.rename(areas.get(1), "Bay, inner"));
    FittedModel restricted = fit(id, "Refit");
    assertEquals(free.k() - 1, restricted.k());
    assertTrue(restricted.logLikelihood() < free.logLikelihood());
    Move back = new Move("Bay, inner", areas.get(0));
    List<String> numbers = label(viewer, back);
    assertFalse(numbers.isEmpty());

    OpenStudy.get().saveAs(folder.resolve("moves.resight"));
    OpenStudy.get().open(folder.resolve("moves.resight"));
    DiagramPage reopened = open(id);
    assertEquals(viewer.diagram().arrows(), reopened.viewer().diagram().arrows());
    assertEquals(new Position(33, 44), reopened.viewer().diagram().position(areas.get(0)));
    assertEquals(numbers, label(reopened.viewer(), back));
    assertFalse(reopened.viewer().estimates().stale());
    assertTrue(reopened.picture().svg().contains(">Bay, inner<"));
  }

  @Test
  void aDeletedAreaLeavesTheFitAndAnUnknownOneIsMarked() throws CommandException {
    String id = start("tag-movement");
    DiagramViewer viewer = open(id).viewer();
    List<String> areas = viewer.diagram().areas();
    delete(viewer, areas.get(1));
    Ui.assertShows("Left out of the fit");
    List<String> names =
        fit(id, "Fit").parameters().stream().map(Estimate::name).toList();
    assertTrue(names.contains(new Move(areas.get(0), areas.get(0)).parameter()), names.toString());
    assertTrue(names.stream().noneMatch(name -> name.contains(areas.get(1))), names.toString());

    viewer.edit(
        "Add",
        diagram -> diagram
            .add("Atlantis", new Position(0, 0))
            .connect(new Move(areas.get(0), "Atlantis")));
    assertFalse(viewer.drawing().area("Atlantis").inData());
    Ui.assertShows("The data have no rows for Atlantis");
    Ui.press("Refit");
    Ui.await(() -> !OpenStudy.get().isRunning(id));
    Ui.assertShows("The last run failed");
    assertTrue(String.valueOf(Session.get().runs().failure(id)).contains("Atlantis"));
  }
}
