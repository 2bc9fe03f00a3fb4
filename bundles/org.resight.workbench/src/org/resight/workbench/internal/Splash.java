package org.resight.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Shows the product's {@code splashImage}. The platform's own splash needs its native launcher. */
final class Splash {
  private static final int PAINT_MS = 100;

  private Splash() {}

  /** Shows it, if the product has one, until any other window appears. */
  static void show(Display display) {
    IProduct product = Platform.getProduct();
    String name = product == null ? null : product.getProperty("splashImage");
    URL picture =
        product == null || name == null ? null : product.getDefiningBundle().getEntry(name);
    if (picture == null) {
      return;
    }
    try (InputStream in = picture.openStream()) {
      open(display, new Image(display, in));
    } catch (IOException | SWTException e) {
      ILog.of(Splash.class).warn("The splash " + name + " could not be read", e);
    }
  }

  private static void open(Display display, Image image) {
    Shell shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    new Label(shell, SWT.NONE).setImage(image);
    Rectangle screen = display.getPrimaryMonitor().getBounds();
    Rectangle size = image.getBounds();
    shell.setBounds(
        screen.x + (screen.width - size.width) / 2,
        screen.y + (screen.height - size.height) / 2,
        size.width,
        size.height);
    shell.setVisible(true);
    Listener closer = event -> {
      if (event.widget instanceof Shell other
          && other != shell
          && !other.getText().isEmpty()) {
        shell.dispose();
      }
    };
    display.addFilter(SWT.Show, closer);
    shell.addListener(SWT.Dispose, event -> {
      display.removeFilter(SWT.Show, closer);
      image.dispose();
    });
    // The start keeps this thread too busy to paint, so give the window system a moment now.
    boolean[] waiting = {true};
    display.timerExec(PAINT_MS, () -> waiting[0] = false);
    while (waiting[0]) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }
}
