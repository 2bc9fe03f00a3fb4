package org.resight.workbench.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.resight.core.study.StudyFile;
import org.resight.workbench.internal.session.RecentStudies;
import org.resight.workbench.internal.widgets.Widgets;

/** The items of File > Open Recent. */
@NonNullByDefault({})
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IAction> actions = new ArrayList<>();
    for (Path file : RecentStudies.list()) {
      String label = StudyFile.stem(file) + "  (" + file.getParent() + ")";
      // The last @ of a label starts its shortcut.
      actions.add(Widgets.action(
          "&" + (actions.size() + 1) + " " + Widgets.literal(label) + "@",
          () -> FileActions.open(file)));
    }
    if (actions.isEmpty()) {
      actions.add(Widgets.action("No recent studies", () -> {}));
      actions.get(0).setEnabled(false);
    }
    return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}
