package org.resight.workbench.data.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Sightings;
import org.resight.io.DataFiles;

class SheetTest {
  private static final List<Layout> LAYOUTS =
      List.of(Sightings.LAYOUT.allowing(Sightings.AREA, Sightings.LATITUDE), Histories.LAYOUT);
  private static final String WHALES =
      "Field notes\n\nID;Date;Area;Lat\nW10;13/02/2021;N;-25,7\nW2;01/03/2020;S;-3,5\n\nW1;30/02/2021;N;1\nW2;02/01/2021;N;-10\n";

  @TempDir
  Path folder;

  private Findings read(String name, String text) throws IOException {
    return Findings.of(
        DataFiles.builtIn().table(Files.writeString(folder.resolve(name), text), Settings.EMPTY),
        LAYOUTS,
        Settings.EMPTY);
  }

  private Findings storedAndReadBack(Sheet sheet) throws IOException {
    Path file = folder.resolve("stored.csv");
    sheet.writeCsv(file, () -> {});
    return Findings.of(
        sheet, DataFiles.builtIn().table(file, Settings.EMPTY), LAYOUTS, Settings.EMPTY);
  }

  private static List<String> column(Sheet sheet, Rows rows, int column) {
    return rows.ids().mapToObj(id -> sheet.cell(id, column)).toList();
  }

  private static List<String> places(Findings findings) {
    return findings.faults().stream().map(Findings.Fault::place).toList();
  }

  @Test
  void problemsLieOnTheirCellsAndFollowTheirRows() throws IOException {
    Findings findings = read("whales.csv", WHALES);
    Sheet sheet = findings.sheet();
    int bad = sheet.rows().id(3);
    assertEquals(List.of("Row 7, Date"), places(findings));
    assertTrue(findings.problem(bad, 1).contains("30/02/2021"));
    assertEquals("", findings.problem(bad, 0));
    assertEquals(List.of("Row 9, Date"), places(storedAndReadBack(sheet.insert(0, 2))));
    Findings mended = storedAndReadBack(sheet.write(new int[] {bad}, 1, i -> "28/02/2021"));
    assertEquals(List.of(), places(mended));
    assertArrayEquals(
        new double[] {-25.7, -3.5, 1, -10},
        mended.records(List.of()).numbers(Sightings.LATITUDE).values());
  }

  @Test
  void sortsByValueAndFiltersAsASubsetDoes() throws IOException {
    Findings findings = read("whales.csv", WHALES);
    Sheet sheet = findings.sheet();
    assertEquals(
        List.of("W1", "W2", "W2", "W10", ""),
        column(sheet, View.PLAIN.nextOrder(0).rows(findings), 0));
    assertEquals(
        List.of("13/02/2021", "02/01/2021", "01/03/2020", "", "30/02/2021"),
        column(sheet, View.PLAIN.nextOrder(1).nextOrder(1).rows(findings), 1));
    assertEquals(
        List.of("-25,7", "-10"),
        column(
            sheet,
            View.PLAIN.where(List.of("area=N", "date>=2021")).nextOrder(3).rows(findings),
            3));
    assertEquals(List.of("W1"), column(sheet, View.PLAIN.onlyProblems(true).rows(findings), 0));
    assertThrows(InputException.class, () -> View.PLAIN.where(List.of("sex=F")).rows(findings));
  }

  @Test
  void pastingGoesDownTheRowsInViewAndThenAddsRows() throws IOException {
    Findings findings = read("whales.csv", WHALES);
    Sheet sheet = findings.sheet();
    Rows view = View.PLAIN.where(List.of("area=N")).rows(findings);
    Sheet pasted = sheet.paste(view, 0, 0, ClipboardText.cells("a\r\nb\r\nc\r\n"));
    assertEquals(List.of("a", "W2", "", "W1", "b", "c"), column(pasted, pasted.rows(), 0));
    assertEquals(
        List.of("a", "b", "c"), column(pasted, view.following(sheet.rows(), pasted.rows()), 0));
    assertThrows(InputException.class, () -> sheet.paste(view, 0, 3, ClipboardText.cells("1\t2")));
  }

  @Test
  void copiedCellsHoldNoFormulaAndPasteBackUnchanged() throws IOException {
    Sheet sheet = read("whales.csv", WHALES).sheet();
    List<List<String>> block = List.of(List.of("=1+1", "-3.5"), List.of("", "\"a\"\tb\nc"));
    Sheet filled = sheet.paste(sheet.rows(), 0, 0, block);
    String text =
        ClipboardText.of(filled, filled.rows().ids().limit(2).toArray(), new int[] {0, 1});
    assertTrue(text.startsWith("'=1+1\t-3.5\n"));
    assertEquals(block, ClipboardText.cells(text));
    assertEquals(
        List.of(List.of("\"Scar\" junior", "x")), ClipboardText.cells("\"Scar\" junior\tx"));
  }

  @Test
  void aBrokenRowStaysBadUntilItIsEdited() throws IOException {
    Sheet sheet = read("split.csv", "id,day,lat\nA,1,5\nB,2,-25,7\nC,3,6\n").sheet();
    assertEquals(List.of("Row 3"), places(storedAndReadBack(sheet.addColumn("sex"))));
    assertEquals(
        List.of(),
        places(storedAndReadBack(sheet.paste(sheet.rows(), 1, 2, List.of(List.of("-25.7", ""))))));
  }

  @Test
  void historiesKeepTheirZerosAndGroupsWhenStored() throws IOException {
    Findings mark = read("birds.inp", "/* birds */\n0110 2 1;\n1001 0 3;\n");
    assertEquals(
        List.of(2, 2, 3),
        mark.sheet().rows().ids().mapToObj(mark.sheet()::number).toList());
    assertEquals(
        List.of("0110", "1001"),
        column(mark.sheet(), View.PLAIN.where(List.of("group=2")).rows(mark), 0));
    assertEquals(
        6, Histories.of(storedAndReadBack(mark.sheet()).records(List.of())).individuals());
    Sheet bare = read("bare.txt", "0110\n1001\n").sheet();
    assertEquals(
        List.of("0011", "1001"),
        storedAndReadBack(bare.paste(bare.rows(), 0, 0, List.of(List.of("0011"))))
            .records(List.of())
            .text(Histories.HISTORY)
            .levels());
  }

  @Test
  void randomEditsAgreeWithAPlainListAndAllUndo() throws IOException {
    List<String> plain =
        new ArrayList<>(IntStream.range(0, 3000).mapToObj(i -> "W" + i).toList());
    History history = new History(
        read("many.csv", "id,day\n" + String.join(",1\n", plain) + ",1\n").sheet());
    List<List<String>> states = new ArrayList<>();
    Random random = new Random(5);
    for (int step = 0; step < 200; step++) {
      states.add(List.copyOf(plain));
      Sheet sheet = history.sheet();
      int place = random.nextInt(plain.size());
      switch (random.nextInt(3)) {
        case 0 -> {
          plain.add(place, "");
          sheet = sheet.insert(place, 1);
        }
        case 1 -> {
          plain.remove(place);
          sheet = sheet.delete(new int[] {sheet.rows().id(place)});
        }
        default -> {
          plain.set(place, "edit " + step);
          sheet = sheet.paste(sheet.rows(), place, 0, List.of(List.of("edit " + step)));
        }
      }
      history.push(new History.Step(sheet, -1, 0));
    }
    assertEquals(plain, column(history.sheet(), history.sheet().rows(), 0));
    while (history.canUndo()) {
      history.undo();
      assertEquals(
          states.remove(states.size() - 1),
          column(history.sheet(), history.sheet().rows(), 0));
    }
    assertEquals(List.of(), states);
  }
}
