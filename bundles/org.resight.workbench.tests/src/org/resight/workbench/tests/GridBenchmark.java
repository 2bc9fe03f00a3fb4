package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.workbench.StudyActions;
import org.resight.workbench.data.internal.editor.DataEditor;
import org.resight.workbench.data.internal.editor.OpenData;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Widgets;

/** Prints how long each gesture holds up the window when the grid has a million rows. */
class GridBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int PAGES = 50;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private static void write(Path file) throws IOException {
    Random random = new Random(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,date,area,lat,lon\n");
      for (int i = 0; i < ROWS; i++) {
        out.write("W" + random.nextInt(20_000) + "," + LocalDate.ofEpochDay(12_000 + i / 200) + ","
            + "NSEW".charAt(random.nextInt(4)) + "," + random.nextInt(50_000) / 1e4 + ","
            + random.nextInt(50_000) / 1e4 + "\n");
      }
    }
  }

  /** The processor time of the UI thread does not depend on what else the machine is doing. */
  private static void time(String gesture, int times, DataEditor editor, IntConsumer action) {
    long start = THREADS.getCurrentThreadCpuTime();
    for (int i = 0; i < times; i++) {
      action.accept(i);
      paint(editor.grid().table());
      Ui.settle();
    }
    System.out.printf(
        Locale.ROOT,
        "%-28s %5.0f ms%n",
        gesture,
        (THREADS.getCurrentThreadCpuTime() - start) / 1e6 / times);
  }

  /** The window paints on a clock of its own, which a tight loop would outrun. */
  private static void paint(NatTable table) {
    Image image = new Image(table.getDisplay(), table.getSize().x, table.getSize().y);
    GC gc = new GC(image);
    table
        .getLayer()
        .getLayerPainter()
        .paintLayer(table, gc, 0, 0, image.getBounds(), table.getConfigRegistry());
    gc.dispose();
    image.dispose();
  }

  private static void execute(DataEditor editor, String command) {
    try {
      editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aMillionRows(@TempDir Path folder) throws IOException {
    write(folder.resolve("million.csv"));
    Session.get()
        .openUntitled(Study.EMPTY.with(
            DataSet.of("million", "million", folder.resolve("million.csv"), "sightings")));
    StudyActions.openDataSet("million");
    DataEditor editor = (DataEditor) Editors.page().getActiveEditor();
    OpenData data = editor.data();
    Ui.await(() -> !data.isBusy());
    assertEquals(ROWS, data.rows().size());

    time(
        "jump to a row and paint",
        PAGES,
        editor,
        page -> editor.grid().select(page * (ROWS / PAGES), 0, 1, 1));
    time("sort", 1, editor, unused -> data.show(data.view().nextOrder(0)));
    Ui.await(() -> !data.isBusy());
    Widgets.copy("edited");
    time("paste a cell", PAGES, editor, row -> {
      editor.grid().select(row, 0, 1, 1);
      execute(editor, IWorkbenchCommandConstants.EDIT_PASTE);
    });
    editor.grid().select(0, 2, ROWS, 1);
    time(
        "fill a column",
        1,
        editor,
        unused -> execute(editor, IWorkbenchCommandConstants.EDIT_PASTE));
    time(
        "undo", PAGES + 1, editor, unused -> execute(editor, IWorkbenchCommandConstants.EDIT_UNDO));
    time("add a row while sorted", 5, editor, unused -> {
      editor.grid().select(data.rows().size(), 0, 1, 1);
      execute(editor, IWorkbenchCommandConstants.EDIT_PASTE);
    });
    Ui.await(() -> !data.isBusy());
    assertEquals(5, data.findings().reading().badRows());
    System.gc();
    System.out.println("heap "
        + ((Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20) + " MB");
  }
}
