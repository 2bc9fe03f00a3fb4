package org.resight.workbench.diagram.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.parts.DiagramViewer;
import org.resight.workbench.internal.widgets.Tools;
import org.resight.workbench.internal.widgets.Widgets;

/** The toolbar, the context menu and the Edit menu of the diagram. */
final class DiagramActions {
  private final DiagramViewer viewer;
  private final IAction undo;
  private final IAction redo;
  private final IAction add;
  private final IAction connect;
  private final IAction rename;
  private final IAction delete;
  private final IAction arrange;

  DiagramActions(DiagramViewer viewer) {
    this.viewer = viewer;
    undo = Tools.action("Undo", "undo", "Undo", viewer.commands()::undo);
    redo = Tools.action("Redo", "redo", "Redo", viewer.commands()::redo);
    add = Tools.action(
        "Add Area…",
        "add",
        "Add an area, or bring back one that was deleted",
        () -> addAt(viewer.diagram().freePosition()));
    connect = Tools.action(
        "Connect",
        "connect",
        "Allow a move: click the area left, then the area entered",
        viewer::startConnecting);
    rename = Tools.action(
        "Rename…",
        "rename",
        "Rename the selected area",
        () -> rename(viewer.selected(String.class).get(0)));
    delete = Tools.action(
        "Delete",
        "delete",
        "Forbid the selected moves, and leave the selected areas out of the fit",
        this::delete);
    arrange = Tools.action("Arrange", "arrange", "Lay the areas out automatically", () -> {
      viewer.edit("Arrange", Diagram::arrange);
      viewer.zoomToFit();
    });
    viewer.onOpen(this::rename);
    viewer.commands().addCommandStackEventListener(event -> refresh());
    viewer.graphicalViewer().addSelectionChangedListener(event -> refresh());
    viewer
        .graphicalViewer()
        .getKeyHandler()
        .put(org.eclipse.gef.KeyStroke.getPressed(SWT.F2, 0), rename);
    contextMenu();
  }

  void fill(Composite parent) {
    Tools.bar(
        parent,
        List.of(add, connect, rename, delete, arrange),
        List.of(
            undo,
            redo,
            Tools.action("Zoom Out", "zoom-out", "Zoom out", viewer.zoom()::zoomOut),
            Tools.action("Zoom In", "zoom-in", "Zoom in", viewer.zoom()::zoomIn),
            Tools.action("Zoom to Fit", "zoom-fit", "Show the whole diagram", viewer::zoomToFit)));
  }

  void activate(IWorkbenchPartSite site) {
    Tools.handle(site, IWorkbenchCommandConstants.EDIT_UNDO, undo);
    Tools.handle(site, IWorkbenchCommandConstants.EDIT_REDO, redo);
    Tools.handle(site, IWorkbenchCommandConstants.EDIT_DELETE, delete);
    Tools.handle(
        site,
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        Widgets.action("Select All", () -> viewer.select(viewer.diagram().areas())));
  }

  void refresh() {
    boolean usable = viewer.control().getEnabled();
    undo.setEnabled(usable && viewer.commands().canUndo());
    redo.setEnabled(usable && viewer.commands().canRedo());
    rename.setEnabled(usable && viewer.selected(String.class).size() == 1);
    delete.setEnabled(usable
        && viewer.selected(String.class).size() + viewer.selected(Move.class).size() > 0);
    List.of(add, connect, arrange).forEach(action -> action.setEnabled(usable));
  }

  private void contextMenu() {
    Control canvas = viewer.control();
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(items -> {
      org.eclipse.swt.graphics.Point at = canvas.toControl(canvas.getDisplay().getCursorLocation());
      List<String> areas = viewer.selected(String.class);
      if (areas.size() == 1 && viewer.diagram().areas().size() > 1) {
        items.add(destinations(areas.get(0)));
      }
      items.add(rename);
      items.add(delete);
      items.add(new Separator());
      items.add(Widgets.action("Add Area Here…", () -> addAt(viewer.positionAt(at.x, at.y))));
      items.add(
          Widgets.action("Allow All Moves", () -> viewer.edit("Allow All", Diagram::allowingAll)));
      items.add(
          Widgets.action("Allow No Moves", () -> viewer.edit("Allow None", Diagram::allowingNone)));
      items.add(arrange);
    });
    viewer.graphicalViewer().setContextMenu(menu);
  }

  /** Offers the moves from an area as ticks, which also serves those who use no mouse. */
  private MenuManager destinations(String from) {
    MenuManager menu = new MenuManager("Allow Moves To");
    for (String to : viewer.diagram().areas()) {
      Move move = new Move(from, to);
      if (!to.equals(from)) {
        // JFace takes what follows the last @ for a shortcut.
        IAction toggle = Widgets.action(
            Widgets.literal(to) + "@",
            () -> viewer.edit(
                "Connect",
                diagram -> diagram.allows(move)
                    ? diagram.disconnect(List.of(move))
                    : diagram.connect(move)));
        toggle.setChecked(viewer.diagram().allows(move));
        menu.add(toggle);
      }
    }
    return menu;
  }

  private void addAt(Position position) {
    Diagram shown = viewer.diagram();
    List<String> deleted =
        shown.leftOut().stream().filter(area -> !shown.areas().contains(area)).toList();
    String message = deleted.isEmpty()
        ? "Name of the area. It can be fitted once the data have rows with that name."
        : "Name of the area. To fit the rows of a deleted one again, give its name: "
            + String.join(", ", deleted) + ".";
    ask("Add area", message, deleted.isEmpty() ? "" : deleted.get(0), shown::objectionToAdding)
        .ifPresent(name -> {
          viewer.edit("Add Area", diagram -> diagram.add(name, position));
          viewer.select(List.of(name));
          viewer.reveal(name);
        });
  }

  private void rename(String area) {
    Diagram shown = viewer.diagram();
    String message = shown.isInData(area)
        ? "New name for the data’s " + shown.dataName(area)
            + ". It keeps its rows, and this analysis reports it under the new name. The data are not changed."
        : "New name for " + area
            + ", which the data lack. If you give the name of another area, that one takes over its arrows.";
    ask("Rename area", message, area, name -> shown.objectionToRenaming(area, name))
        .filter(name -> !name.equals(area))
        .ifPresent(name -> {
          viewer.edit("Rename", diagram -> diagram.rename(area, name));
          viewer.select(List.of(name));
        });
  }

  private Optional<String> ask(
      String title, String message, String first, Function<String, Optional<String>> objection) {
    return Tools.ask(
        title,
        message,
        first,
        name -> name.contains("=")
            ? Optional.of("A name cannot have = in it.")
            : objection.apply(name));
  }

  private void delete() {
    List<String> areas = viewer.selected(String.class);
    Diagram changed = viewer
        .diagram()
        .disconnect(viewer.selected(Move.class).stream()
            .filter(move -> !areas.contains(move.from()) && !areas.contains(move.to()))
            .toList());
    for (String area : areas) {
      Optional<String> objection = changed.objectionToDeleting(area);
      if (objection.isPresent()) {
        MessageDialog.openInformation(
            viewer.control().getShell(), "Delete area", Widgets.literal(objection.get()));
        return;
      }
      changed = changed.delete(area);
    }
    Diagram result = changed;
    viewer.edit("Delete", unused -> result);
  }
}
