package org.resight.workbench.diagram.internal.parts;

import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayeredPane;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layers of the diagram. */
@NonNullByDefault({})
final class RootPart extends ScalableFreeformRootEditPart {
  @Override
  protected ScalableFreeformLayeredPane createScaledLayers() {
    ScalableFreeformLayeredPane layers = new ScaledPane();
    layers.add(createGridLayer(), GRID_LAYER);
    layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
    layers.add(new FreeformLayer(), SCALED_FEEDBACK_LAYER);
    return layers;
  }

  @Override
  protected LayeredPane createPrintableLayers() {
    FreeformLayeredPane layers = new FreeformLayeredPane();
    layers.add(new FreeformLayer(), PRIMARY_LAYER);
    layers.add(new ArrowLayer(), CONNECTION_LAYER);
    return layers;
  }

  /** Zooms by a transform, since the usual {@code ScaledGraphics} cannot draw smooth paths. */
  private static final class ScaledPane extends ScalableFreeformLayeredPane {
    @Override
    protected void paintClientArea(Graphics graphics) {
      graphics.pushState();
      graphics.scale(getScale());
      graphics.pushState();
      paintChildren(graphics);
      graphics.popState();
      graphics.popState();
    }
  }

  private static final class ArrowLayer extends ConnectionLayer {
    @Override
    protected void paintChildren(Graphics graphics) {
      super.paintChildren(graphics);
      for (Object child : getChildren()) {
        if (child instanceof ArrowFigure arrow) {
          arrow.paintLabel(graphics);
        }
      }
      graphics.restoreState();
    }
  }
}
