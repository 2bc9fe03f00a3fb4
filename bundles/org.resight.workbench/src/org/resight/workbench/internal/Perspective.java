package org.resight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The first layout: the study on the left, above the estimators. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("study", IPageLayout.LEFT, 0.25f, editors)
        .addView("org.resight.workbench.navigator");
    IFolderLayout below = layout.createFolder("plugins", IPageLayout.BOTTOM, 0.40f, "study");
    below.addView("org.resight.workbench.registry");
    below.addView("org.resight.workbench.progress");
  }
}
