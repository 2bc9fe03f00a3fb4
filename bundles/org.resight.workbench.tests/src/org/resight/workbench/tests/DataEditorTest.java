package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.data.Column;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.data.internal.editor.DataEditor;
import org.resight.workbench.data.internal.wizard.ImportWizard;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Widgets;

class DataEditorTest {
  private static final String FILE =
      "Bay survey\nDolphin;Date;Site\nA;03/04/2021;North\nB;03/04/2021;South\n;05/04/2021;North\nA;06/05/2021;South\nB;01/02/2022;North\n";

  @BeforeEach
  void startAfresh() {
    Session.get().openUntitled(Study.EMPTY);
  }

  private static void choose(String label, String item) {
    Label caption = Ui.find(Label.class, each -> each.getText().equals(label));
    List<Control> form = List.of(caption.getParent().getChildren());
    Combo combo = (Combo) form.get(form.indexOf(caption) + 1);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private static void awaitMessage(String text) {
    Ui.await(() -> Ui.all(Text.class).stream().anyMatch(each -> each.getText().contains(text)));
  }

  private static DataEditor importFile(Path folder) throws IOException {
    WizardDialog wizard = ImportWizard.of(Files.writeString(folder.resolve("bay.csv"), FILE));
    wizard.setBlockOnOpen(false);
    wizard.open();
    awaitMessage("No column was recognised for id");
    assertFalse(Ui.button("Import").isEnabled());
    choose("Id", "Dolphin");
    awaitMessage("Choose the date order");
    choose("Group", "Site");
    choose("Date order", "day, month, year");
    awaitMessage("1 row cannot be used");
    Ui.press("Import");
    return settled((DataEditor) Editors.page().getActiveEditor());
  }

  private static DataEditor settled(DataEditor editor) {
    Ui.await(() -> !editor.data().isBusy());
    return editor;
  }

  private static DataSet dataSet() {
    return OpenStudy.get().study().dataSets().get(0);
  }

  /** Returns a column as an analysis would read it from the study. */
  private static List<String> stored(Role role) {
    Column column = Plugins.REGISTRY
        .dataFiles()
        .read(dataSet().file(), Sightings.LAYOUT, Plugins.reading(dataSet().reading()))
        .column(role);
    return IntStream.range(0, column.size()).mapToObj(column::text).toList();
  }

  private static List<String> shown(DataEditor editor, int column) {
    NatTable table = editor.grid().table();
    return IntStream.range(0, editor.data().rows().size())
        .mapToObj(row -> (String) table.getDataValueByPosition(column + 1, row + 2))
        .toList();
  }

  private static void type(DataEditor editor, int row, int column, char first) {
    editor.grid().select(row, column, 1, 1);
    Event key = new Event();
    key.character = first;
    key.keyCode = Character.toLowerCase(first);
    editor.grid().table().notifyListeners(SWT.KeyDown, key);
  }

  private static void execute(DataEditor editor, String command) throws CommandException {
    editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  private static boolean paintsProblem(NatTable table) {
    Image image = new Image(table.getDisplay(), 600, 300);
    GC gc = new GC(image);
    try {
      // The table's own painter would swallow any exception.
      table
          .getLayer()
          .getLayerPainter()
          .paintLayer(table, gc, 0, 0, image.getBounds(), table.getConfigRegistry());
      ImageData pixels = image.getImageData();
      Rectangle cell = table.getBoundsByPosition(1, 4);
      return !pixels
          .palette
          .getRGB(pixels.getPixel(cell.x + cell.width - 12, cell.y + cell.height / 2))
          .equals(new RGB(255, 255, 255));
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  @Test
  void importsMarksTheBadCellAndStoresItsCorrectionInACopy(@TempDir Path folder)
      throws IOException, CommandException {
    DataEditor editor = importFile(folder);
    assertEquals(
        Map.of("column", "id=Dolphin\ngroup?=Site", "date-order", "dmy"),
        dataSet().reading());
    assertTrue(paintsProblem(editor.grid().table()));

    type(editor, 2, 0, 'C');
    editor.grid().table().commitAndCloseActiveCellEditor();
    settled(editor);
    assertEquals(List.of("A", "B", "C", "A", "B"), stored(Sightings.ID));
    editor.grid().select(0, 1, 1, 1);
    assertFalse(paintsProblem(editor.grid().table()));
    assertEquals(FILE, Files.readString(folder.resolve("bay.csv")));

    execute(editor, IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(1, settled(editor).data().findings().faults().size());
    assertEquals(folder.resolve("bay.csv"), dataSet().file());
    execute(editor, IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals("C", shown(editor, 0).get(2));
  }

  @Test
  void aCheckThatEndsWhileTheUserTypesLeavesTheCellOpen(@TempDir Path folder) throws IOException {
    DataEditor editor = importFile(folder);
    type(editor, 2, 0, 'C');
    editor.grid().table().commitAndCloseActiveCellEditor();
    type(editor, 0, 0, 'Z');
    assertEquals("Z", settled(editor).grid().table().getActiveCellEditor().getEditorValue());
    editor.grid().table().getActiveCellEditor().close();
    Ui.assertShows("No problems");
    assertEquals(List.of("A", "B", "C", "A", "B"), stored(Sightings.ID));
  }

  @Test
  void closingTheEditorKeepsTheLastEdit(@TempDir Path folder) throws IOException {
    DataEditor editor = importFile(folder);
    type(editor, 2, 0, 'Y');
    Editors.page().closeEditor(editor, false);
    assertEquals(List.of("A", "B", "Y", "A", "B"), stored(Sightings.ID));
  }

  @Test
  void savingTakesInACellThatIsStillBeingTyped(@TempDir Path folder) throws IOException {
    DataEditor editor = importFile(folder);
    type(editor, 2, 0, 'D');
    OpenStudy.get().saveAs(folder.resolve("bay.resight"));
    assertTrue(settled(editor).data().history().canUndo());
    OpenStudy.get().open(folder.resolve("bay.resight"));
    assertEquals(List.of("A", "B", "D", "A", "B"), stored(Sightings.ID));
    assertEquals(FILE, Files.readString(folder.resolve("bay.csv")));
  }

  @Test
  void pastesSortsAndHandsItsFilterToAnAnalysis(@TempDir Path folder)
      throws IOException, CommandException {
    DataEditor editor = importFile(folder);
    editor.grid().select(2, 0, 1, 1);
    Widgets.copy("E");
    execute(editor, IWorkbenchCommandConstants.EDIT_PASTE);
    editor.grid().select(5, 0, 1, 1);
    Widgets.copy("F\t02/01/2020\tNorth\r\nG\t04/03/2023\tSouth\r\n");
    execute(editor, IWorkbenchCommandConstants.EDIT_PASTE);
    settled(editor);
    assertEquals(List.of("A", "B", "E", "A", "B", "F", "G"), stored(Sightings.ID));

    choose("Show rows where", "Site");
    Combo value = Ui.find(Combo.class, combo -> (combo.getStyle() & SWT.READ_ONLY) == 0);
    Ui.await(() -> List.of(value.getItems()).equals(List.of("North", "South")));
    value.setText("North");
    Ui.press("Filter");
    editor.data().show(editor.data().view().nextOrder(1));
    assertEquals(List.of("F", "A", "E", "B"), shown(settled(editor), 0));

    ToolItem analyse = Ui.all(ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> item.getText().equals("Analyse…"))
        .findFirst()
        .orElseThrow();
    Ui.answering("Set Up Analysis", () -> analyse.notifyListeners(SWT.Selection, new Event()));
    assertEquals(
        "Site=North", OpenStudy.get().study().analyses().get(0).options().get("subset"));
  }
}
