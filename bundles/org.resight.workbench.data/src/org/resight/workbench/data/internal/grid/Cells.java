package org.resight.workbench.data.internal.grid;

import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** Read-only cells for NatTable, given by functions. */
record Cells(IntSupplier columns, IntSupplier rows, Content content) implements IDataProvider {
  @FunctionalInterface
  interface Content {
    String at(int column, int row);
  }

  @Override
  public Object getDataValue(int column, int row) {
    return column < 0 || row < 0 || column >= getColumnCount() || row >= getRowCount()
        ? ""
        : content.at(column, row);
  }

  @Override
  public void setDataValue(int column, int row, @Nullable Object value) {
    throw new UnsupportedOperationException("Edits go through the sheet's history");
  }

  @Override
  public int getColumnCount() {
    return columns.getAsInt();
  }

  @Override
  public int getRowCount() {
    return rows.getAsInt();
  }
}
