package org.resight.workbench.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.resight.workbench.internal.Editors;

/** What the editors of data and of diagrams have in common. */
public final class Tools {
  private Tools() {}

  /** Returns a grid of one column, without gaps, that fills an editor. */
  public static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    Look.keepColours(page);
    page.setBackground(Look.PAPER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    return page;
  }

  /** Returns an item for a toolbar or a menu. */
  public static IAction action(String text, String icon, String tip, Runnable code) {
    IAction action = Widgets.action(text, code);
    action.setImageDescriptor(Look.descriptor(icon));
    action.setToolTipText(tip);
    return action;
  }

  /** Adds a toolbar to a grid: first the actions that show their text, then those that are icons alone. */
  public static void bar(Composite parent, List<IAction> labelled, List<IAction> bare) {
    ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
    for (IAction action : labelled) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      manager.add(item);
    }
    manager.add(new Separator());
    bare.forEach(manager::add);
    ToolBar bar = manager.createControl(parent);
    bar.setBackground(parent.getBackground());
    bar.setForeground(Look.INK);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    parent.addListener(SWT.Dispose, event -> manager.dispose());
  }

  /** Lets an action carry out a command, such as Undo, while a part is active. */
  public static void handle(IWorkbenchPartSite site, String command, IAction action) {
    site.getService(IHandlerService.class).activateHandler(command, new ActionHandler(action));
  }

  /** Asks for a line of text to which there is no objection. */
  public static Optional<String> ask(
      String title, String message, String first, Function<String, Optional<String>> objection) {
    InputDialog dialog = new InputDialog(
        Editors.shell(),
        title,
        Widgets.literal(message),
        first,
        text -> objection.apply(text.strip()).orElse(null));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
