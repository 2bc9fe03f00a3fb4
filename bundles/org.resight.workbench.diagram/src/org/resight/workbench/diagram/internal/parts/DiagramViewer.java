package org.resight.workbench.diagram.internal.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.MouseWheelZoomHandler;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.tools.ConnectionCreationTool;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scrollable;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.workbench.diagram.internal.drawing.Colours;
import org.resight.workbench.diagram.internal.drawing.Drawing;
import org.resight.workbench.diagram.internal.model.DataAreas;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Estimates;
import org.resight.workbench.diagram.internal.model.Structure;

/** Shows a diagram and lets the user change it, one undoable command at a time. */
public final class DiagramViewer {
  private static final double[] ZOOMS = {0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3};
  private static final int MARGIN = 20;

  private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
  private final EditDomain domain = new EditDomain();
  private final RootPart root = new RootPart();
  private final DiagramPart contents = new DiagramPart(this);
  private final Consumer<Diagram> edited;
  private Consumer<String> opened = area -> {};
  private Diagram diagram = new Diagram(DataAreas.NONE, Structure.FREE);
  private Estimates estimates = Estimates.NONE;
  private Drawing drawing = new Drawing(diagram, estimates, ScreenPen::width);

  /** Makes the canvas; {@code edited} hears of each command, undo and redo. */
  public DiagramViewer(Composite parent, Consumer<Diagram> edited) {
    this.edited = edited;
    viewer.createControl(parent).setBackground(ScreenPen.colour(Colours.PAPER));
    ((Scrollable) control()).setScrollbarsMode(SWT.NONE);
    viewer.setRootEditPart(root);
    domain.addViewer(viewer);
    viewer.setEditPartFactory((context, model) ->
        model instanceof Move move ? new MovePart(this, move) : new AreaPart(this, (String) model));
    viewer.setContents(contents);
    viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));
    viewer.setProperty(
        MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
    zoom().setZoomLevels(ZOOMS);
  }

  public GraphicalViewer graphicalViewer() {
    return viewer;
  }

  public Control control() {
    return viewer.getControl();
  }

  public CommandStack commands() {
    return domain.getCommandStack();
  }

  public ZoomManager zoom() {
    return root.getZoomManager();
  }

  public Diagram diagram() {
    return diagram;
  }

  public Estimates estimates() {
    return estimates;
  }

  public Drawing drawing() {
    return drawing;
  }

  /** Says what a double click on an area does. */
  public void onOpen(Consumer<String> action) {
    opened = action;
  }

  void open(String area) {
    opened.accept(area);
  }

  public void show(Diagram newDiagram, Estimates newEstimates) {
    diagram = newDiagram;
    estimates = newEstimates;
    drawing = new Drawing(diagram, estimates, ScreenPen::width);
    contents.refresh();
    for (Object part : contents.getChildren()) {
      ((EditPart) part).refresh();
    }
    diagram.arrows().forEach(move -> ((EditPart) viewer.getEditPartRegistry().get(move)).refresh());
  }

  /** Changes the diagram in a way that can be undone. */
  public void edit(String label, UnaryOperator<Diagram> change) {
    commands().execute(command(label, change));
  }

  Command command(String label, UnaryOperator<Diagram> change) {
    return new ChangeCommand(label, this, change);
  }

  void restore(Structure structure) {
    show(new Diagram(diagram.data(), structure), estimates);
    edited.accept(diagram);
  }

  /** Returns the selected areas, given {@code String.class}, or moves, given {@code Move.class}. */
  public <T> List<T> selected(Class<T> type) {
    List<?> parts = viewer.getSelectedEditParts();
    return parts.stream()
        .map(part -> ((EditPart) part).getModel())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Selects areas, by name, and moves. */
  public void select(List<?> models) {
    viewer.setSelection(new StructuredSelection(
        models.stream().map(viewer.getEditPartRegistry()::get).toList()));
  }

  public void reveal(String area) {
    viewer.flush();
    viewer.reveal((EditPart) viewer.getEditPartRegistry().get(area));
  }

  /** Makes the next two clicks, on one area and then another, draw an arrow. */
  public void startConnecting() {
    ConnectionCreationTool tool = new ConnectionCreationTool();
    tool.setUnloadWhenFinished(true);
    domain.setActiveTool(tool);
    control().setFocus();
  }

  /** Returns the place in the diagram that lies under a point of the canvas. */
  public Position positionAt(int x, int y) {
    Point point = new Point(x, y);
    contents.getFigure().translateToRelative(point);
    return new Position(point.x, point.y);
  }

  /** Shows the whole diagram, but no larger than life. */
  public void zoomToFit() {
    viewer.flush();
    Rectangle whole = AreaFigure.enclosing(drawing.bounds(), MARGIN);
    org.eclipse.swt.graphics.Point room = control().getSize();
    zoom()
        .setZoom(Math.min(
            1,
            Math.min(
                (double) (room.x - MARGIN) / whole.width,
                (double) (room.y - MARGIN) / whole.height)));
    viewer.flush();
    zoom()
        .setViewLocation(
            whole.getCenter().scale(zoom().getZoom()).translate(-room.x / 2, -room.y / 2));
  }
}
