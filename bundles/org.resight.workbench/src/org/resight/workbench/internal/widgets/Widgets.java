package org.resight.workbench.internal.widgets;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.resight.workbench.internal.UiThread;

/** Makes the controls of a page. Each lies in a grid, and takes its parent's ground. */
public final class Widgets {
  private static final Pattern OPTION =
      Pattern.compile("(?<![^\\s(])--([a-z][a-z0-9]*(?:-[a-z0-9]+)*)");

  private Widgets() {}

  /** Returns a grid that fills the width of its cell. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 6).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  /** Returns a grid with a ground of its own and a margin. */
  public static Composite panel(Composite parent, int columns, Color ground) {
    Composite panel = grid(parent, columns);
    panel.setBackground(ground);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .spacing(10, 6)
        .margins(14, 10)
        .applyTo(panel);
    return panel;
  }

  /** Returns a row of controls that wraps. */
  public static Composite row(Composite parent) {
    Composite row = grid(parent, 1);
    RowLayoutFactory.fillDefaults().spacing(8).center(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    return row;
  }

  /** Returns text that wraps to the width of its cell. */
  public static Label text(Composite parent, String text, Color colour) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    label.setForeground(colour);
    label.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Returns wrapping text that can be selected and copied. */
  public static StyledText selectable(Composite parent, String text) {
    StyledText area = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
    area.setText(text);
    area.setCaret(null);
    area.setForeground(Look.INK);
    area.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(area);
    return area;
  }

  /** Returns a title, so many points larger than text. */
  public static Label title(Composite parent, String text, int larger) {
    Label label = text(parent, text, Look.BLUE);
    label.setFont(Look.bold(larger));
    return label;
  }

  /** Returns the heading of a section, with room above it. */
  public static Label heading(Composite parent, String text) {
    Label label = title(parent, text, 1);
    ((GridData) label.getLayoutData()).verticalIndent = 12;
    return label;
  }

  /** Returns an icon. */
  public static Label icon(Composite parent, String name) {
    Label label = new Label(parent, SWT.NONE);
    label.setImage(Look.icon(name));
    label.setBackground(parent.getBackground());
    return label;
  }

  /** Returns a button, with the icon of that name unless it is empty. */
  public static Button button(Composite parent, String text, String icon, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    if (!icon.isEmpty()) {
      button.setImage(Look.icon(icon));
    }
    // Later, because the action may dispose of the button.
    button.addListener(SWT.Selection, event -> UiThread.later(action));
    return button;
  }

  /** Returns a link. */
  public static Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = new Hyperlink(parent, SWT.WRAP);
    link.setText(literal(text));
    link.setUnderlined(true);
    link.setForeground(Look.BLUE);
    link.setBackground(parent.getBackground());
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> UiThread.later(action)));
    return link;
  }

  /** Returns an item for a menu. */
  public static IAction action(String text, Runnable code) {
    return new Action(text) {
      @Override
      public void run() {
        code.run();
      }
    };
  }

  /** Gives a control a context menu. */
  public static void menu(Control control, IAction... actions) {
    MenuManager menu = new MenuManager();
    Stream.of(actions).forEach(menu::add);
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
  }

  /** Shows a control, or takes it out of its grid or row. Tells whether that was a change. */
  public static boolean show(Control control, boolean visible) {
    if (control.getLayoutData() instanceof GridData cell) {
      cell.exclude = !visible;
    } else {
      RowDataFactory.swtDefaults().exclude(!visible).applyTo(control);
    }
    boolean changed = control.getVisible() != visible;
    control.setVisible(visible);
    return changed;
  }

  /** Sets a label's text, hiding it when there is none. Tells whether that was a change. */
  public static boolean say(Label label, String text) {
    boolean changed = !label.getText().equals(literal(text));
    label.setText(literal(text));
    return show(label, !text.isEmpty()) | changed;
  }

  /** Disposes of all that a composite holds. */
  public static void clear(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
  }

  /** Returns text in which an ampersand is shown, and marks no shortcut. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  /** Returns a hyphenated name as words, as in "Min lag". */
  public static String words(String name) {
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }

  /** Names the options in a message as the form does: {@code --min-lag} becomes “Min lag”. */
  public static String plain(String message) {
    return OPTION.matcher(message).replaceAll(option -> "“" + words(option.group(1)) + "”");
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
