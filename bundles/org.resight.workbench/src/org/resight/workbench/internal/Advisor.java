package org.resight.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.resight.workbench.internal.session.Session;

/** The life of the workbench: what it opens first, and what it asks before it closes. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final Optional<Path> study;
  private boolean confirmed;

  Advisor(Optional<Path> study) {
    this.study = study;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.resight.workbench.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    Editors.page().closeAllEditors(false);
    Editors.openWelcome();
    UiThread.later(() -> {
      if (!RecoveryPrompt.offer()) {
        study.ifPresent(FileActions::open);
      }
    });
  }

  @Override
  public boolean preShutdown() {
    boolean forced = getWorkbenchConfigurer().emergencyClosing();
    confirmed = !forced
        && (PlatformUI.getTestableObject().getTestHarness() != null || FileActions.mayLeave());
    if (confirmed) {
      Editors.page().closeAllEditors(false);
    }
    return confirmed || forced;
  }

  @Override
  public void postShutdown() {
    try {
      Session.get().close(confirmed);
    } catch (IOException e) {
      ILog.of(Advisor.class).warn("The scratch folder could not be tidied", e);
    }
  }
}
