package org.resight.workbench.data.internal.grid;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.CellPainterWrapper;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** The colours and fonts of the grid. A problem has a corner mark too, so as not to rest on colour. */
@NonNullByDefault({})
final class GridLook extends AbstractRegistryConfiguration {
  static final String PROBLEM = "problem";
  static final String ROLE = "role";

  private static final Color WHITE = new Color(255, 255, 255);
  private static final Color TEXT = new Color(26, 26, 26);
  private static final Color HEADER = new Color(243, 244, 246);
  private static final Color HEADER_SELECTED = new Color(216, 226, 235);
  private static final Color LINES = new Color(218, 221, 225);
  private static final Color SELECTED = new Color(208, 230, 245);
  private static final Color BLUE = new Color(0, 114, 178);
  private static final Color ALARM = new Color(213, 94, 0);
  private static final Color ALARM_FILL = new Color(255, 226, 200);
  private static final int MARK = 8;

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    ICellPainter text =
        new PaddingDecorator(new TextPainter(false, true, 0, false, false), 0, 6, 0, 6);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER, new LineBorderDecorator(marked(text)));
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, LINES);
    registry.registerConfigAttribute(
        CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());

    Style body = style(WHITE, TEXT);
    body.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
    body.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    body.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, body);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, style(SELECTED, TEXT), DisplayMode.SELECT);
    Style anchor = new Style();
    anchor.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(
            2, BLUE, BorderStyle.LineStyleEnum.SOLID, BorderStyle.BorderModeEnum.INTERNAL));
    register(registry, SelectionStyleLabels.SELECTION_ANCHOR_STYLE, anchor, anchor);
    register(registry, PROBLEM, style(ALARM_FILL, TEXT), style(ALARM_FILL, TEXT));
    configureHeaders(registry);
  }

  private static void configureHeaders(IConfigRegistry registry) {
    Style column = style(HEADER, TEXT);
    Style selectedColumn = style(HEADER_SELECTED, TEXT);
    Style row = style(HEADER, new Color(95, 99, 104));
    Style selectedRow = style(HEADER_SELECTED, TEXT);
    for (Style each : List.of(column, selectedColumn)) {
      each.setAttributeValue(
          CellStyleAttributes.FONT,
          JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    for (Style each : List.of(row, selectedRow)) {
      each.setAttributeValue(
          CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    }
    register(registry, GridRegion.COLUMN_HEADER, column, selectedColumn);
    register(registry, GridRegion.ROW_HEADER, row, selectedRow);
    register(registry, GridRegion.CORNER, row, row);
    Style role = new Style();
    role.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, BLUE);
    role.setAttributeValue(
        CellStyleAttributes.FONT,
        JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
    register(registry, ROLE, role, role);
  }

  private static void register(
      IConfigRegistry registry, String label, Style normal, Style selected) {
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, normal, DisplayMode.NORMAL, label);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, selected, DisplayMode.SELECT, label);
  }

  private static Style style(Color background, Color foreground) {
    Style style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, foreground);
    return style;
  }

  private static ICellPainter marked(ICellPainter plain) {
    return new CellPainterWrapper(plain) {
      @Override
      public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        super.paintCell(cell, gc, bounds, registry);
        if (cell.getConfigLabels().hasLabel(PROBLEM)) {
          int right = bounds.x + bounds.width;
          gc.setBackground(ALARM);
          gc.fillPolygon(
              new int[] {right - MARK, bounds.y, right, bounds.y, right, bounds.y + MARK});
        }
      }
    };
  }
}
