package harness;

import java.io.PrintWriter;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Starts the workbench and runs the classes named in harness.classes, as Tycho's UI harness does. */
@SuppressWarnings("restriction")
public final class Harness implements IApplication {
  private volatile int status = 1;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    TestableObject workbench = PlatformUI.getTestableObject();
    workbench.setTestHarness(() -> {
      workbench.testingStarting();
      try {
        workbench.runTest(this::runTests);
      } finally {
        workbench.testingFinished();
      }
    });
    var extension = Platform.getExtensionRegistry()
        .getExtension("org.eclipse.core.runtime.applications", "org.resight.workbench.application");
    var run = extension.getConfigurationElements()[0].getChildren("run")[0];
    ((IApplication) run.createExecutableExtension("class")).start(context);
    return status;
  }

  private void runTests() {
    var request = LauncherDiscoveryRequestBuilder.request();
    for (String name : System.getProperty("harness.classes").split(",")) {
      try {
        request.selectors(DiscoverySelectors.selectClass(
            Platform.getBundle("org.resight.workbench.tests").loadClass(name)));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
    var engines = LauncherConfig.builder()
        .enableTestEngineAutoRegistration(false)
        .addTestEngines(new JupiterTestEngine());
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create(engines.build()).execute(request.build(), listener);
    var summary = listener.getSummary();
    var out = new PrintWriter(System.out, true);
    summary.printFailuresTo(out, 25);
    summary.printTo(out);
    status = summary.getTestsStartedCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1;
  }

  @Override
  public void stop() {
    // The workbench closes when the tests end.
  }
}
