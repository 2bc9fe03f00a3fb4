package org.resight.workbench.internal.widgets;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The colours, fonts and icons. No meaning rests on colour alone, or on red against green. */
public final class Look {
  /** The ground of a page. */
  public static final Color PAPER = new Color(255, 255, 255);

  /** The ground of a header or card. */
  public static final Color TINT = new Color(240, 245, 249);

  /** The ground of a warning. */
  public static final Color AMBER = new Color(255, 244, 214);

  /** Text. */
  public static final Color INK = new Color(28, 36, 44);

  /** Help and captions. */
  public static final Color GREY = new Color(92, 102, 112);

  /** Headings. */
  public static final Color BLUE = new Color(0, 92, 146);

  /** What is wrong. */
  public static final Color VERMILION = new Color(176, 62, 0);

  private static final String BUNDLE = "org.resight.workbench";

  private static final String NO_THEME = "org.eclipse.e4.ui.css.disabled";

  private Look() {}

  /** Returns the system's font in bold, so many points larger. It is shared, and never disposed. */
  public static Font bold(int larger) {
    String key = BUNDLE + ".bold" + larger;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(
          key,
          JFaceResources.getDialogFontDescriptor()
              .setStyle(SWT.BOLD)
              .increaseHeight(larger)
              .getFontData());
    }
    return fonts.get(key);
  }

  /** Keeps the theme from painting over the colours of a composite and all that it holds. */
  public static void keepColours(Composite composite) {
    composite.setData(NO_THEME, true);
  }

  /** Passes {@link #keepColours} down to each new control. Call it before the theme starts listening. */
  public static void install(Display display) {
    display.addListener(SWT.Skin, event -> {
      if (event.widget instanceof Control control
          && !control.isDisposed()
          && control.getParent() != null
          && control.getParent().getData(NO_THEME) != null) {
        control.setData(NO_THEME, true);
        if (control instanceof Combo && Display.isSystemDarkTheme()) {
          // It would inherit the light ground, but not dark text.
          control.setBackground(PAPER);
          control.setForeground(INK);
        }
      }
    });
  }

  /** Returns a colour of text for the desktop's own ground, which may be dark. */
  public static Color onDesktop(Color colour) {
    return Display.isSystemDarkTheme()
        ? new Color(
            (colour.getRed() + 255) / 2,
            (colour.getGreen() + 255) / 2,
            (colour.getBlue() + 255) / 2)
        : colour;
  }

  /** Returns an icon by the name of its file. It is shared, and never disposed. */
  public static Image icon(String name) {
    String key = BUNDLE + "." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor(name));
    }
    return images.get(key);
  }

  static ImageDescriptor descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
        .orElseThrow();
  }
}
