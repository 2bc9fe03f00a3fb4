package org.resight.workbench.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.resight.plugins.Plugin;
import org.resight.plugins.Plugins;
import org.resight.plugins.UpdateSite;

/** Lists the plugins that were added, installs more from a file or an update site, and removes them. */
@NonNullByDefault({})
final class PluginsDialog extends TitleAreaDialog {
  private static final int FROM_FILE = IDialogConstants.CLIENT_ID;
  private static final int FROM_SITE = FROM_FILE + 1;
  private static final int REMOVE = FROM_FILE + 2;
  private static final String NOT_INSTALLED = "Nothing was installed";

  private final Plugins plugins;
  private Table table;
  private Text details;
  private boolean changed;

  private PluginsDialog(Plugins plugins) {
    super(Editors.shell());
    this.plugins = plugins;
    setHelpAvailable(false);
  }

  static void show() {
    PluginsDialog dialog = new PluginsDialog(Plugins.running().orElseThrow());
    dialog.open();
    String question = "The change takes effect when " + Editors.productName() + " next starts.";
    if (dialog.changed
        && MessageDialog.open(
                MessageDialog.QUESTION,
                Editors.shell(),
                "Plugins",
                question,
                SWT.NONE,
                "Restart Now",
                "Later")
            == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Plugins");
    setTitle("Plugins that were added");
    setMessage(
        "A plugin can do whatever you can on this computer, so install only those that you trust.");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(body);
    table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 170).applyTo(table);
    for (String heading : List.of("Plugin", "Version", "State")) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(heading);
      column.setWidth(table.getColumnCount() == 1 ? 320 : 170);
    }
    table.addListener(SWT.Selection, event -> showSelection());
    details = new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(680, 70).applyTo(details);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, FROM_FILE, "Install from &File…", false);
    createButton(parent, FROM_SITE, "Install from &Update Site…", false);
    createButton(parent, REMOVE, "&Remove", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    refresh();
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case FROM_FILE -> installFiles();
      case FROM_SITE -> installFromSite();
      case REMOVE -> selected().ifPresent(this::remove);
      default -> super.buttonPressed(button);
    }
  }

  private void refresh() {
    table.removeAll();
    for (Plugin plugin : plugins.list()) {
      String state = switch (plugin.state()) {
        case LOADED -> "In use";
        case NEW -> "In use after a restart";
        case FAILED -> "Not loaded";
      };
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(new String[] {plugin.name(), plugin.version(), state});
      item.setData(plugin);
    }
    table.select(0);
    showSelection();
  }

  private Optional<Plugin> selected() {
    return Stream.of(table.getSelection()).map(item -> (Plugin) item.getData()).findFirst();
  }

  private void showSelection() {
    getButton(REMOVE).setEnabled(selected().isPresent());
    details.setText(selected()
        .map(plugin -> (plugin.problem().isEmpty() ? "" : "Not loaded: " + plugin.problem() + ".\n")
            + plugin.file())
        .orElse("No plugin has been added. Your plugin folder is " + plugins.userFolder()));
  }

  private void installFiles() {
    FileDialog chooser = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    chooser.setText("Install Plugins");
    chooser.setFilterExtensions(new String[] {"*.jar"});
    if (chooser.open() != null) {
      List<Path> jars = Stream.of(chooser.getFileNames())
          .map(Path.of(chooser.getFilterPath())::resolve)
          .toList();
      change(NOT_INSTALLED, () -> plugins.install(jars));
    }
  }

  private void installFromSite() {
    InputDialog address = new InputDialog(
        getShell(),
        "Update Site",
        "The site's https address, or the path of its folder or zip file:",
        "",
        text -> text.isBlank() ? "" : null);
    if (address.open() == OK) {
      attempt(
              "The update site could not be read",
              () -> UpdateSite.open(address.getValue(), plugins))
          .ifPresent(this::choose);
    }
  }

  private void choose(UpdateSite site) {
    List<UpdateSite.Offer> offers = site.offers();
    if (offers.isEmpty()) {
      MessageDialog.openInformation(
          getShell(), "Update Site", "The site has no plugin that is not already built in.");
      return;
    }
    ListSelectionDialog choice = ListSelectionDialog.of(offers)
        .contentProvider(ArrayContentProvider.getInstance())
        .labelProvider(LabelProvider.createTextProvider(each -> label((UpdateSite.Offer) each)))
        .title("Update Site")
        .message("Tick the plugins to install.")
        .okButtonText("Install")
        .create(getShell());
    if (choice.open() == OK && choice.getResult().length > 0) {
      List<String> names = new ArrayList<>();
      for (Object offer : choice.getResult()) {
        names.add(((UpdateSite.Offer) offer).name());
      }
      change(NOT_INSTALLED, () -> site.install(names));
    }
  }

  private static String label(UpdateSite.Offer offer) {
    return (offer.title().isEmpty() ? offer.name() : offer.title()) + " " + offer.version();
  }

  private void remove(Plugin plugin) {
    if (MessageDialog.openConfirm(getShell(), "Remove Plugin", "Delete " + plugin.file() + "?")) {
      change("The plugin was not removed", () -> {
        plugins.remove(plugin);
        return plugin;
      });
    }
  }

  private void change(String failure, Supplier<Object> work) {
    changed |= attempt(failure, work).isPresent();
    refresh();
  }

  /** Works off the UI thread, since a site may be slow. */
  private <T> Optional<T> attempt(String failure, Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      new ProgressMonitorDialog(getShell()).run(true, false, monitor -> {
        monitor.beginTask("Working on plugins", IProgressMonitor.UNKNOWN);
        result.set(work.get());
      });
    } catch (InvocationTargetException e) {
      MessageDialog.openError(
          getShell(), failure, failure + ".\n\n" + Errors.explain(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Optional.ofNullable(result.get());
  }
}
