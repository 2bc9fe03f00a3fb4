package org.resight.workbench.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.session.Runs;
import org.resight.workbench.internal.session.Session;

/** The progress of an analysis, with its Cancel button. It takes no room unless the analysis is running. */
public final class RunBar {
  private static final int REFRESH_MS = 200;

  private final String id;
  private final Composite bar;
  private final ProgressBar meter;
  private final Label stage;

  /** Adds the bar to a grid. */
  public RunBar(Composite parent, String analysisId) {
    id = analysisId;
    bar = Widgets.panel(parent, 3, Look.TINT);
    meter = new ProgressBar(bar, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(meter);
    stage = Widgets.text(bar, "", Look.INK);
    Widgets.button(bar, "Cancel", "stop", () -> Session.get().runs().cancel(id));
    Session.get().listen(bar, this::refresh);
    UiThread.every(REFRESH_MS, bar, this::refresh);
    refresh();
  }

  private void refresh() {
    Optional<Runs.Progress> running = Session.get().runs().progress(id);
    running.ifPresent(progress -> {
      meter.setMaximum(Math.max(1, progress.total()));
      meter.setSelection(progress.done());
      stage.setText(Widgets.literal(progress.toString()));
    });
    if (Widgets.show(bar, running.isPresent())) {
      bar.requestLayout();
    }
  }
}
