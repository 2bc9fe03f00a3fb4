package org.resight.workbench.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.resight.workbench.internal.widgets.Look;

/** Starts the workbench, on the study that the command line names if it names one. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws org.osgi.framework.BundleException {
    // The platform asks a handler whether it is enabled only if its bundle is active.
    FrameworkUtil.getBundle(Application.class).start(Bundle.START_TRANSIENT);
    Optional<Path> study = Optional.empty();
    if (context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] words
        && words.length == 1
        && !words[0].startsWith("-")) {
      study = Optional.of(Path.of(words[0]));
    }
    Display display = PlatformUI.createDisplay();
    Look.install(display);
    try {
      Splash.show(display);
      int code = PlatformUI.createAndRunWorkbench(display, new Advisor(study));
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // Unsaved work is already in the scratch folder, and a dialog would hold up the shutdown.
  }
}
