package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.core.PluginException;
import org.resight.core.study.StudyAnalysis;
import org.resight.data.InputException;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.PageEditor;
import org.resight.workbench.internal.widgets.RunBar;
import org.resight.workbench.internal.widgets.Widgets;

/** An analysis: its form, below the buttons that run it. */
public final class AnalysisEditor extends PageEditor {
  /**
   * What it opens.
   *
   * @param id the analysis's id
   */
  public record Input(String id) implements StudyInput {}

  @Override
  protected void fill(Composite column) {
    new Content(column, ((Input) getEditorInput()).id()).refresh();
  }

  private static final class Content {
    private final Session session = Session.get();
    private final String id;
    private final Label title;
    private final Button run;
    private final Button result;
    private final Label objection;
    private final Notices notices;
    private Optional<AnalysisForm> form = Optional.empty();
    private String unavailable = "";

    Content(Composite column, String id) {
      this.id = id;
      Composite header = Widgets.panel(column, 1, Look.TINT);
      title = Widgets.title(header, "", 4);
      Widgets.say(Widgets.text(header, "", Look.GREY), session.study().notes().replace('\n', ' '));
      Composite buttons = Widgets.row(header);
      run = Widgets.button(buttons, "Run", "run", () -> ItemActions.run(id));
      run.setFont(Look.bold(0));
      result = Widgets.button(buttons, "Show Result", "result", () -> Editors.openResult(id));
      Widgets.button(buttons, "Duplicate", "", () -> ItemActions.duplicate(id));
      Widgets.button(buttons, "Copy as Command Line", "", () -> ItemActions.copyCommand(id));
      objection = Widgets.text(header, "", Look.VERMILION);
      new RunBar(column, id);
      notices = new Notices(column);
      createForm(new Page(column, 14), session.study().analysis(id).orElseThrow());
      session.listen(column, this::refresh);
    }

    private void createForm(Page page, StudyAnalysis analysis) {
      if (Plugins.REGISTRY.find(analysis.estimator()).isEmpty()) {
        unavailable = "This analysis needs the estimator “" + analysis.estimator()
            + "”, whose plugin is not installed.";
      } else {
        try {
          form = Optional.of(
              new AnalysisForm(page, analysis, Plugins.RUNNER.declaration(analysis.estimator())));
          return;
        } catch (PluginException | InputException e) {
          unavailable = String.valueOf(e.getMessage());
        }
      }
      unavailable +=
          " The analysis cannot be changed or run here, but it and its result are kept when you save.";
      Widgets.heading(page.body(), "Its options");
      Widgets.selectable(
          page.body(),
          Stream.concat(
                  analysis.inputs().entrySet().stream(), analysis.options().entrySet().stream())
              .map(option -> option.getKey() + ": " + option.getValue())
              .collect(Collectors.joining("\n")));
    }

    void refresh() {
      session.study().analysis(id).ifPresent(analysis -> {
        String wrong = form.map(each -> each.refresh(analysis)).orElse("");
        run.setEnabled(form.isPresent() && wrong.isEmpty());
        result.setEnabled(analysis.result().isPresent());
        if (Widgets.say(title, analysis.name()) | Widgets.say(objection, wrong)) {
          title.requestLayout();
          objection.requestLayout();
        }
        List<Notices.Notice> all = new ArrayList<>(Notices.aboutData(analysis));
        if (!unavailable.isEmpty()) {
          all.add(Notices.Notice.of(unavailable));
        }
        session
            .runs()
            .failure(id)
            .ifPresent(message -> all.add(new Notices.Notice(
                "The last run failed. " + Widgets.plain(Errors.shortened(message)),
                "Copy Message",
                () -> Widgets.copy(message))));
        if (session.isStale(id) && !session.isRunning(id)) {
          all.add(Notices.Notice.of(
              "The result is stale: the data or options have changed since it was run."));
        }
        notices.show(all);
      });
    }
  }
}
