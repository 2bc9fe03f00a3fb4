package org.resight.workbench.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.part.ViewPart;
import org.resight.core.study.DataSet;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Trees;
import org.resight.workbench.internal.widgets.Widgets;

/** The tree of the study's data sets, analyses and results. */
@NonNullByDefault({})
public final class Navigator extends ViewPart {
  private TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TreeViewer(parent, SWT.SINGLE);
    viewer.setContentProvider(new Trees.Content<>(StudyItem.class, StudyItem::children));
    viewer.setLabelProvider(Trees.labels(StudyItem.class, Navigator::label, StudyItem::icon));
    viewer.setInput(StudyItem.roots());
    viewer.expandAll();
    viewer.addOpenListener(event ->
        selected().filter(item -> !item.id().isEmpty() || isHint(item)).ifPresent(StudyItem::open));
    getSite().setSelectionProvider(viewer);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fillMenu);
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.EDIT_DELETE,
            new org.eclipse.jface.commands.ActionHandler(Widgets.action(
                "Delete", () -> Editors.currentId().ifPresent(ItemActions::delete))));
    IPartListener2 link = new IPartListener2() {
      @Override
      public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor
            && editor.getEditorInput() instanceof StudyInput input) {
          viewer.setSelection(new StructuredSelection(StudyItem.of(input)), true);
        }
      }
    };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(link);
    viewer.getTree().addListener(SWT.Dispose, event -> page.removePartListener(link));
    Session.get().listen(viewer.getTree(), () -> {
      viewer.refresh();
      viewer.expandAll();
    });
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  /** Returns the selected line. */
  public Optional<StudyItem> selected() {
    return Optional.ofNullable((StudyItem) viewer.getStructuredSelection().getFirstElement());
  }

  private void fillMenu(IMenuManager menu) {
    StudyItem item = selected().orElse(StudyItem.roots().get(0));
    if (!item.id().isEmpty()) {
      menu.add(Widgets.action("&Open", item::open));
    }
    if (Session.get()
        .study()
        .dataSet(item.id())
        .filter(Session.get()::isBehindOrigin)
        .isPresent()) {
      Path origin =
          Session.get().study().dataSet(item.id()).flatMap(DataSet::origin).orElseThrow();
      menu.add(
          Widgets.action("Use the New &Version", () -> ItemActions.useFile(item.id(), origin)));
    }
    List<String> commands = switch (item.kind()) {
      case DATA_SET -> List.of("newAnalysis", "replaceFile", "rename", "remove");
      case ANALYSIS -> List.of("run", "cancel", "duplicate", "copyCommand", "rename", "remove");
      case RESULT -> List.of("run", "export", "compare");
      default -> List.of("import", "newAnalysis", "runOutdated");
    };
    for (String command : commands) {
      menu.add(new CommandContributionItem(new CommandContributionItemParameter(
          getSite(),
          null,
          "org.resight.workbench." + command,
          CommandContributionItem.STYLE_PUSH)));
    }
  }

  private static boolean isHint(StudyItem item) {
    return item.kind() == StudyItem.Kind.IMPORT_HINT || item.kind() == StudyItem.Kind.ANALYSIS_HINT;
  }

  private static StyledString label(StudyItem item) {
    return new StyledString(item.name(), isHint(item) ? Trees.coloured(Look.GREY) : null)
        .append(
            item.trouble().isEmpty() ? "" : "  " + item.trouble(), Trees.coloured(Look.VERMILION))
        .append("  " + item.note(), Trees.coloured(Look.GREY));
  }
}
