package org.resight.workbench.internal.widgets;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;

/** The providers of a tree whose lines are all of one type. */
public final class Trees {
  private Trees() {}

  /** Gives the lines of a tree whose input is the list of its roots. */
  @NonNullByDefault({})
  public record Content<T>(Class<T> type, Function<T, List<T>> children)
      implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object line) {
      return children.apply(type.cast(line)).toArray();
    }

    @Override
    public boolean hasChildren(Object line) {
      return getChildren(line).length > 0;
    }

    @Override
    public Object getParent(Object line) {
      return null;
    }
  }

  /** Returns labels from the text and the icon's name of each line. */
  @NonNullByDefault({})
  public static <T> StyledCellLabelProvider labels(
      Class<T> type, Function<T, StyledString> text, Function<T, String> icon) {
    return new StyledCellLabelProvider() {
      @Override
      public void update(ViewerCell cell) {
        T line = type.cast(cell.getElement());
        StyledString label = text.apply(line);
        cell.setText(label.getString());
        cell.setStyleRanges(label.getStyleRanges());
        cell.setImage(Look.icon(icon.apply(line)));
        super.update(cell);
      }
    };
  }

  /** Returns a style that colours text. */
  @NonNullByDefault({})
  public static StyledString.Styler coloured(Color colour) {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.foreground = Look.onDesktop(colour);
      }
    };
  }
}
