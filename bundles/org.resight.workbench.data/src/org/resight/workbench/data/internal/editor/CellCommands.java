package org.resight.workbench.data.internal.editor;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.resight.workbench.data.internal.grid.Grid;
import org.resight.workbench.data.internal.sheet.ClipboardText;
import org.resight.workbench.data.internal.sheet.Sheet;
import org.resight.workbench.internal.widgets.Tools;
import org.resight.workbench.internal.widgets.Widgets;

/** What can be done to the selected cells. Each edit is one step of the history. */
final class CellCommands {
  private final OpenData data;
  private final Grid grid;

  CellCommands(OpenData data, Grid grid) {
    this.data = data;
    this.grid = grid;
  }

  void type(int rowId, int column, String typed) {
    String text = typed.strip();
    int end = data.rows().size();
    if (rowId < 0 && !text.isEmpty()) {
      data.edit(
          end, column, sheet -> sheet.paste(data.rows(), end, column, List.of(List.of(text))));
    } else if (data.sheet().rows().contains(rowId)
        && !text.equals(data.sheet().cell(rowId, column))) {
      data.edit(
          Math.max(0, data.rows().place(rowId)),
          column,
          sheet -> sheet.write(new int[] {rowId}, column, i -> text));
    }
  }

  void undo() {
    data.undo().ifPresent(step -> grid.reveal(step.rowId(), step.column()));
  }

  void redo() {
    data.redo().ifPresent(step -> grid.reveal(step.rowId(), step.column()));
  }

  /** Copies the selected rows of the selected columns, and tells whether there were any. */
  boolean copy() {
    List<Rectangle> blocks = grid.selected();
    int[] columns = blocks.stream()
        .flatMapToInt(block -> IntStream.range(block.x, block.x + block.width))
        .distinct()
        .sorted()
        .toArray();
    int[] ids = selectedRows();
    if (ids.length > 0) {
      Widgets.copy(ClipboardText.of(data.sheet(), ids, columns));
    }
    return ids.length > 0;
  }

  void cut() {
    if (copy()) {
      clear();
    }
  }

  void clear() {
    fill("");
  }

  /** Pastes at the selection's first cell; a single cell fills the whole selection. */
  void paste() {
    Clipboard clipboard = new Clipboard(grid.table().getDisplay());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    List<List<String>> block =
        contents instanceof String text ? ClipboardText.cells(text) : List.of();
    if (block.isEmpty() || grid.selected().isEmpty()) {
      return;
    }
    Rectangle first = selectionBounds();
    if (block.size() == 1 && block.get(0).size() == 1 && first.y < data.rows().size()) {
      fill(block.get(0).get(0));
    } else if (data.edit(
        first.y, first.x, sheet -> sheet.paste(data.rows(), first.y, first.x, block))) {
      grid.select(first.y, first.x, block.size(), block.get(0).size());
    }
  }

  private void fill(String text) {
    if (selectedRows().length == 0) {
      return;
    }
    Rectangle first = selectionBounds();
    data.edit(first.y, first.x, sheet -> {
      Sheet filled = sheet;
      for (Rectangle block : grid.selected()) {
        int[] ids = IntStream.range(
                block.y, Math.min(block.y + block.height, data.rows().size()))
            .map(data.rows()::id)
            .toArray();
        for (int column = block.x; column < block.x + block.width; column++) {
          filled = filled.write(ids, column, i -> text);
        }
      }
      return filled;
    });
  }

  /** Inserts as many empty rows as are selected, above the first of them. */
  void insertRows() {
    Rectangle first = selectionBounds();
    int place = first.y < data.rows().size()
        ? data.sheet().rows().place(data.rows().id(first.y))
        : data.sheet().rows().size();
    data.edit(first.y, first.x, sheet -> sheet.insert(place, Math.max(1, selectedRows().length)));
    grid.select(first.y, first.x, 1, 1);
  }

  void deleteRows() {
    int[] ids = selectedRows();
    if (ids.length > 0) {
      Rectangle first = selectionBounds();
      data.edit(first.y, first.x, sheet -> sheet.delete(ids));
      grid.select(first.y, first.x, 1, 1);
    }
  }

  void addColumn() {
    Tools.ask(
            "Add column",
            "Header of the new column:",
            "",
            header -> header.isEmpty()
                    || data.sheet().headers().stream().anyMatch(header::equalsIgnoreCase)
                ? Optional.of("Type a header that no other column has.")
                : Optional.empty())
        .ifPresent(header -> {
          data.edit(0, data.sheet().width(), sheet -> sheet.addColumn(header));
          grid.select(0, data.sheet().width() - 1, 1, 1);
        });
  }

  /** Returns the block around all that is selected, or the first cell if nothing is. */
  Rectangle selectionBounds() {
    return grid.selected().stream().reduce(Rectangle::union).orElse(new Rectangle(0, 0, 1, 1));
  }

  private int[] selectedRows() {
    BitSet places = new BitSet();
    grid.selected().forEach(block -> places.set(block.y, block.y + block.height));
    return places.stream()
        .filter(place -> place < data.rows().size())
        .map(data.rows()::id)
        .toArray();
  }
}
