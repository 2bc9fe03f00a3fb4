package org.resight.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** One run of a front end in Equinox. */
final class Session {
  private final Installation installation;
  private final FrontEnd frontEnd;

  Session(Installation installation, FrontEnd frontEnd) {
    this.installation = installation;
    this.frontEnd = frontEnd;
  }

  /** Hands the arguments to the application untouched, and returns its exit status. */
  @SuppressWarnings("restriction") // EclipseStarter is the one way to run an Eclipse application.
  int run(String[] arguments) throws Exception {
    String name =
        String.join("-", frontEnd.name().toLowerCase(Locale.ROOT), installation.fingerprint());
    StateArea state = StateArea.open(cache().resolve("states"), name);
    Path refusals = state.folder().resolve("refused.properties");
    for (Map.Entry<String, String> property :
        properties(state.folder(), refusals).entrySet()) {
      System.getProperties().putIfAbsent(property.getKey(), property.getValue());
    }
    boolean complete = false;
    try {
      BundleContext framework = EclipseStarter.startup(new String[0], null);
      if (state.isNew()) {
        new Installer(framework).install(installation, refusals);
      }
      start(framework);
      Object status = EclipseStarter.run(arguments);
      complete = true;
      return status instanceof Integer code ? code : 0;
    } finally {
      EclipseStarter.shutdown();
      state.close(complete);
    }
  }

  private void start(BundleContext framework) throws BundleException {
    Bundle[] bundles = framework.getBundles();
    for (String name : frontEnd.started) {
      for (Bundle bundle : bundles) {
        if (name.equals(bundle.getSymbolicName())) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
    }
  }

  private Map<String, String> properties(Path state, Path refusals) throws IOException {
    Map<String, String> properties = new HashMap<>();
    properties.put("resight.user", installation.userArea().toString());
    properties.put("resight.plugins.refused", refusals.toString());
    properties.put("eclipse.application", frontEnd.application);
    properties.put("osgi.install.area", url(installation.home()));
    properties.put("osgi.configuration.area", url(state));
    properties.put("osgi.framework.useSystemProperties", "true");
    properties.put("osgi.user.area", "@none");
    // Figures are drawn with Java2D, but never in a window of its own.
    properties.put("java.awt.headless", "true");
    // POI logs through Log4j, which complains on the console when it has no provider.
    properties.put("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    properties.put("org.apache.logging.log4j.simplelog.level", "OFF");
    if (frontEnd == FrontEnd.WORKBENCH) {
      properties.put("eclipse.product", installation.product());
      Path workspace = Files.createDirectories(installation.userArea().resolve("workspace"));
      properties.put("osgi.instance.area", url(workspace));
    } else {
      properties.put("osgi.instance.area", "@none");
    }
    return properties;
  }

  private static Path cache() {
    String chosen = System.getProperty("resight.cache");
    return chosen == null ? Installation.userHome().resolve(".cache/resight") : Path.of(chosen);
  }

  /** Equinox takes the path of a location's URL as it stands, without decoding it. */
  private static String url(Path folder) {
    return "file:".concat(folder.toAbsolutePath().toString());
  }
}
