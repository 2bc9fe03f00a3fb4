package org.resight.workbench.internal.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.resight.core.study.Study;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.UiThread;

/** The queue of runs. They take turns, because each uses every core. Call it on the UI thread. */
public final class Runs {
  /**
   * How far a run has come.
   *
   * @param stage what it is doing
   * @param done how many of the stage's tasks are done
   * @param total how many it has
   */
  public record Progress(String stage, int done, int total) {
    /** Returns the stage, with the count if that says anything. */
    @Override
    public String toString() {
      return total > 1 ? stage + ": " + done + " of " + total : stage + "…";
    }
  }

  private final Session session;
  private final Map<String, RunJob> jobs = new LinkedHashMap<>();
  private final Map<String, String> failures = new HashMap<>();

  Runs(Session session) {
    this.session = session;
  }

  /** Queues an analysis as it now stands, in place of any earlier run of it. */
  public void start(String id, Runnable whenDone) {
    session.commit();
    Study study = session.study();
    study.analysis(id).ifPresent(analysis -> {
      cancel(id);
      failures.remove(id);
      RunJob job = new RunJob(study, analysis);
      job.addJobChangeListener(
          IJobChangeListener.onDone(event -> UiThread.later(() -> finish(id, job, whenDone))));
      jobs.put(id, job);
      job.schedule();
      session.announce();
    });
  }

  /** Returns how far an analysis has come, if it is running or waiting. */
  public Optional<Progress> progress(String id) {
    return Optional.ofNullable(jobs.get(id)).map(RunJob::progress);
  }

  /** Returns why the last run of an analysis failed, if it did. */
  public Optional<String> failure(String id) {
    return Optional.ofNullable(failures.get(id));
  }

  /** Tells whether any analysis is running or waiting. */
  public boolean isBusy() {
    return !jobs.isEmpty();
  }

  /** Cancels the run of an analysis, if there is one. */
  public void cancel(String id) {
    Optional.ofNullable(jobs.get(id)).ifPresent(RunJob::cancel);
  }

  /** Drops the run and the failure of an analysis that is going. */
  public void forget(String id) {
    cancel(id);
    jobs.remove(id);
    failures.remove(id);
  }

  void cancelAll() {
    List.copyOf(jobs.keySet()).forEach(this::forget);
    failures.clear();
  }

  private void finish(String id, RunJob job, Runnable whenDone) {
    if (!jobs.remove(id, job)) {
      return;
    }
    job.failure().ifPresent(message -> failures.put(id, message));
    job.outcome()
        .ifPresent(result -> session.update(
            study -> study.withAnalysis(id, analysis -> analysis.withResult(result))));
    session.announce();
    if (job.failure().isPresent()) {
      Editors.openAnalysis(id);
    } else if (job.outcome().isPresent()) {
      whenDone.run();
    }
  }
}
