package org.resight.workbench.data.internal.grid;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.command.AbstractLayerCommandHandler;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** Editing as in a spreadsheet: type over a cell, or open it with a double click or F2. */
@NonNullByDefault({})
final class Editing extends DefaultEditConfiguration {
  private final SelectionLayer selection;

  interface Update {
    void typed(int place, int column, String text);
  }

  Editing(DataLayer body, SelectionLayer selection, Update typing) {
    this.selection = selection;
    body.unregisterCommandHandler(UpdateDataCommand.class);
    body.registerCommandHandler(new AbstractLayerCommandHandler<UpdateDataCommand>() {
      @Override
      public Class<UpdateDataCommand> getCommandClass() {
        return UpdateDataCommand.class;
      }

      @Override
      protected boolean doCommand(UpdateDataCommand command) {
        typing.typed(
            command.getRowPosition(),
            command.getColumnPosition(),
            Objects.toString(command.getNewValue(), ""));
        return true;
      }
    });
  }

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    super.configureRegistry(registry);
    registry.registerConfigAttribute(EditConfigAttributes.OPEN_ADJACENT_EDITOR, false);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
  }

  @Override
  public void configureUiBindings(UiBindingRegistry bindings) {
    bindings.registerDoubleClickBinding(
        MouseEventMatcher.bodyLeftClick(SWT.NONE), new MouseEditAction());
    bindings.registerKeyBinding(
        new KeyEventMatcher(SWT.NONE, SWT.F2), (table, key) -> open(table, null));
    bindings.registerKeyBinding(Editing::isText, (table, key) -> open(table, key.character));
  }

  /** Ctrl with Alt is how Windows reports the AltGr key. */
  private static boolean isText(KeyEvent key) {
    boolean shortcut = (key.stateMask & SWT.MOD1) != 0 && (key.stateMask & SWT.ALT) == 0;
    return !shortcut && !Character.isISOControl(key.character);
  }

  private void open(NatTable table, Character first) {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    if (anchor.rowPosition >= 0 && anchor.rowPosition < selection.getRowCount()) {
      selection.selectCell(anchor.columnPosition, anchor.rowPosition, false, false);
      selection.fireCellSelectionEvent(
          anchor.columnPosition, anchor.rowPosition, true, false, false);
      table.doCommand(new EditSelectionCommand(table, table.getConfigRegistry(), first));
    }
  }
}
