package org.resight.workbench.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.resight.core.study.Study;
import org.resight.core.study.StudyFile;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Examples;
import org.resight.workbench.internal.session.RecentStudies;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.PageEditor;
import org.resight.workbench.internal.widgets.Widgets;

/** The first page: the user's own file, the examples, and recent studies. */
public final class WelcomeEditor extends PageEditor {
  /** The page has no data behind it. */
  public record Input() implements StudyInput {
    @Override
    public String id() {
      return "";
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public String getName() {
      return "Welcome";
    }
  }

  @Override
  protected void fill(Composite column) {
    Composite body = new Page(column, 28).body();
    Composite head = Widgets.grid(body, 2);
    GridDataFactory.swtDefaults().span(1, 2).applyTo(Widgets.icon(head, "logo"));
    Widgets.title(head, "Welcome to " + Editors.productName(), 8);
    Widgets.text(
        head,
        "Residency, movement, mortality and abundance, from identified animals, tags and surveys.",
        Look.GREY);

    Widgets.heading(body, "Start with your own data");
    Composite start = Widgets.panel(body, 1, Look.TINT);
    Widgets.text(
        start,
        "Import a spreadsheet or a CSV file, choose a question that it can answer, and press Run. Your file is never changed.",
        Look.INK);
    Composite buttons = Widgets.row(start);
    Widgets.button(buttons, "Import My File…", "import", () -> FileActions.importData(Map.of()))
        .setFont(Look.bold(0));
    Widgets.button(buttons, "Open a Study…", "open", FileActions::open);
    recent(start);

    List<Study> examples = Examples.installed();
    if (!examples.isEmpty()) {
      Widgets.heading(body, "Or try an example");
      Composite cards = Widgets.grid(body, 2);
      GridLayoutFactory.fillDefaults()
          .numColumns(2)
          .equalWidth(true)
          .spacing(10, 10)
          .applyTo(cards);
      examples.forEach(example -> card(cards, example));
    }
    if (!Plugins.REGISTRY.problems().isEmpty()) {
      Widgets.heading(body, "Plugins that could not be loaded");
      new Notices(body)
          .show(Plugins.REGISTRY.problems().stream().map(Notices.Notice::of).toList());
    }
  }

  private static void recent(Composite parent) {
    List<Path> files = RecentStudies.list();
    if (!files.isEmpty()) {
      Composite row = Widgets.row(parent);
      Widgets.text(row, "Recent:", Look.GREY).setLayoutData(null);
      for (Path file : files) {
        Widgets.link(row, StudyFile.stem(file), () -> FileActions.open(file))
            .setToolTipText(Widgets.literal(file.toString()));
      }
    }
  }

  private static void card(Composite parent, Study example) {
    Composite card = Widgets.panel(parent, 1, Look.TINT);
    String title = example.title().isEmpty() ? example.analyses().get(0).name() : example.title();
    Control link = Widgets.link(card, title, () -> FileActions.openUntitled(example));
    link.setFont(Look.bold(0));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
    Widgets.text(card, example.notes().lines().findFirst().orElse(""), Look.GREY);
  }
}
