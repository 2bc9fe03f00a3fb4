package org.resight.workbench.diagram.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.core.study.StudyAnalysis;
import org.resight.data.Records;
import org.resight.data.TagStudy;

class DiagramTest {
  private static final Position SOMEWHERE = new Position(500, 500);
  private static final Move AB = new Move("A", "B");

  private static Records tags(List<String> groups, List<String> areas) {
    return Records.builder("tags")
        .text(TagStudy.GROUP, groups)
        .text(TagStudy.AREA, areas)
        .build();
  }

  private static Diagram diagram() {
    Records releases = tags(List.of("1", "2", "3", "4"), List.of("A", "B", "C", "C"));
    Records recoveries = tags(List.of("1", "3", "2"), List.of("C", "A", "A"));
    return new Diagram(
        new DataAreas(List.of(releases, recoveries), List.of(releases)), Structure.FREE);
  }

  private static Map<String, String> options(Diagram diagram) {
    return diagram
        .structure()
        .applyTo(StudyAnalysis.of("a", "a", "any"), "moves")
        .options();
  }

  @Test
  void startsWithEveryMoveAndDraggingLeavesTheOptionsAlone() {
    assertEquals(List.of("A", "B", "C"), diagram().areas());
    assertEquals(6, diagram().arrows().size());
    assertEquals(Map.of(), options(diagram().place("A", SOMEWHERE).arrange()));
  }

  @Test
  void arrowsAreTheMovesOption() {
    assertEquals(
        "A>C,B>A,B>C,C>A,C>B", options(diagram().disconnect(List.of(AB))).get("moves"));
    assertEquals("none", options(diagram().allowingNone()).get("moves"));
    assertEquals("A>B", options(diagram().allowingNone().connect(AB)).get("moves"));
    assertEquals(diagram().position("C"), diagram().allowingNone().position("C"));
  }

  @Test
  void deletingLeavesOutTheAreaAndTheTagsReleasedThere() {
    Diagram deleted = diagram().delete("C");
    assertEquals(Map.of("subset", "area!=C\ngroup!=3,4"), options(deleted));
    assertEquals(List.of(AB, new Move("B", "A")), deleted.arrows());
    assertEquals(List.of("C"), deleted.leftOut());
    assertEquals(Map.of(), options(deleted.add("C", SOMEWHERE)));
    assertTrue(deleted.delete("B").objectionToDeleting("A").isPresent());
  }

  @Test
  void renamingKeepsRowsAndArrows() {
    Diagram renamed = diagram().allowingNone().connect(AB).rename("A", "North, upper");
    assertEquals(
        Map.of("moves", "North\\, upper>B", "rename-area", "A=North, upper"), options(renamed));
    assertTrue(renamed.isInData("North, upper"));
    assertEquals(Map.of("moves", "A>B"), options(renamed.rename("North, upper", "A")));
    assertEquals(
        Map.of("moves", "none", "subset", "area!=A\ngroup!=1"),
        options(renamed.delete("North, upper")));
    assertTrue(renamed.objectionToRenaming("B", "C").isPresent());
  }

  @Test
  void anAreaThatTheDataLackIsKnownAndCanHandOverItsArrows() {
    Diagram misspelt = diagram().allowingNone().add("Bee", SOMEWHERE).connect(new Move("A", "Bee"));
    assertFalse(misspelt.isInData("Bee"));
    Diagram mended = misspelt.rename("Bee", "B");
    assertEquals(Map.of("moves", "A>B"), options(mended));
    assertEquals(diagram().position("B"), mended.position("B"));
    assertEquals(Map.of("moves", "none"), options(misspelt.delete("Bee")));
  }

  @Test
  void structureReadsBackFromTheAnalysis() {
    Structure structure =
        diagram().disconnect(List.of(AB)).rename("B", "x>y").delete("C").structure();
    assertEquals(
        structure,
        Structure.of(structure.applyTo(StudyAnalysis.of("a", "a", "any"), "moves"), "moves"));
  }
}
