package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.resight.data.Table;

class WritersTest extends Fixture {
  @Test
  void noCellOfACsvIsAFormula() {
    assertEquals(
        "'=1+1,'+A,'@x,'-A1,' =1,-5,007,<b>,\"a;\"\"b\"\n",
        Csv.line(List.of("=1+1", "+A", "@x", "-A1", " =1", "-5", "007", "<b>", "a;\"b")));
  }

  @Test
  void noCellOfAWorkbookIsAFormula() throws IOException {
    List<String> cells =
        List.of("=1+1", "<b>", "007", "1E3", "2.50", "2.5", "2001-05-31", "2001-02-30");
    Table.Builder table = Table.builder("a");
    table.add(3, cells);
    Path file = folder.resolve("a.xlsx");
    Xlsx.write(table.build(), file);
    Table read = FILES.table(file, settings());
    assertEquals(List.of(3, cells), List.of(read.row(0), read.cells(0)));
    Workbooks.edited(file, "sheet1.xml", xml -> {
      assertFalse(xml.contains("<f>"));
      assertMentions(xml, "<v>2.5</v>", "<v>37042");
      return xml;
    });
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = file("a.csv", "old");
    assertThrows(
        IOException.class,
        () -> AtomicFile.write(file, out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        }));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(file), left.toList());
    }
    AtomicFile.write(file, "new");
    assertEquals("new", Files.readString(file));
  }
}
