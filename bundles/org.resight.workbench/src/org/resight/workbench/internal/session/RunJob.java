package org.resight.workbench.internal.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.Report;
import org.resight.core.Monitor;
import org.resight.core.study.Basis;
import org.resight.core.study.StoredResult;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyRunner;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.Plugins;

/**
 * One run in the background. The estimator has a thread of its own, so that even one that never
 * looks for cancellation cannot hold up the user or the queue.
 */
final class RunJob extends Job {
  private static final int POLL_MS = 100;
  private static final int TICKS = 1000;

  private static final ISchedulingRule ONE_AT_A_TIME = new ISchedulingRule() {
    @Override
    public boolean contains(@Nullable ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(@Nullable ISchedulingRule rule) {
      return rule == this;
    }
  };

  private final Study study;
  private final StudyAnalysis analysis;
  private volatile Runs.Progress progress = new Runs.Progress("Waiting for its turn", 0, 1);
  private volatile boolean cancelled;
  private volatile Optional<StoredResult> outcome = Optional.empty();
  private volatile Optional<String> failure = Optional.empty();

  RunJob(Study study, StudyAnalysis analysis) {
    super(analysis.name());
    this.study = study;
    this.analysis = analysis;
    setRule(ONE_AT_A_TIME);
  }

  Runs.Progress progress() {
    return progress;
  }

  Optional<StoredResult> outcome() {
    return outcome;
  }

  Optional<String> failure() {
    return failure;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    progress = new Runs.Progress("Starting", 0, 1);
    FutureTask<StoredResult> task = new FutureTask<>(this::estimate);
    Thread thread = new Thread(task, "Resight: " + analysis.id());
    thread.setDaemon(true);
    thread.start();
    monitor.beginTask("", TICKS);
    int shown = 0;
    try {
      while (thread.isAlive() && !monitor.isCanceled()) {
        Runs.Progress now = progress;
        int ticks = (int) ((long) TICKS * now.done() / Math.max(1, now.total()));
        if (ticks < shown) {
          monitor.beginTask("", TICKS);
          shown = 0;
        }
        monitor.subTask(now.toString());
        monitor.worked(ticks - shown);
        shown = ticks;
        thread.join(POLL_MS);
      }
      if (!monitor.isCanceled()) {
        outcome = Optional.of(task.get());
        return Status.OK_STATUS;
      }
    } catch (ExecutionException e) {
      failure = Optional.of(Errors.explain(Objects.requireNonNullElse(e.getCause(), e)));
      return Status.OK_STATUS;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    cancelled = true;
    task.cancel(true);
    return Status.CANCEL_STATUS;
  }

  private StoredResult estimate() {
    String basis = Basis.of(study, analysis, Basis::hash);
    Report report = new StudyRunner(Plugins.RUNNER, study).run(analysis, new Monitor() {
      @Override
      public void progress(String stage, int done, int total) {
        progress = new Runs.Progress(stage, done, total);
      }

      @Override
      public boolean isCancelled() {
        return cancelled;
      }
    });
    return StoredResult.of(report, basis);
  }
}
