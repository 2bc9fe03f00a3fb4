package org.resight.workbench.internal.session;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.resight.core.study.Study;
import org.resight.data.InputException;
import org.resight.workbench.internal.Errors;

/** Writes unsaved work to the scratch folder in the background, a moment after each change. */
final class Keeper {
  private static final int DELAY_MS = 700;

  private record Work(Study study, Optional<SavedFile> source) {}

  private final Job job =
      Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> write());
  private volatile Scratch scratch;
  private volatile Optional<Work> unsaved = Optional.empty();
  private boolean warned;

  Keeper(Scratch scratch) {
    this.scratch = scratch;
  }

  Scratch scratch() {
    return scratch;
  }

  void keep(Study study, Optional<SavedFile> source) {
    unsaved = Optional.of(new Work(study, source));
    job.schedule(DELAY_MS);
  }

  void forget() {
    unsaved = Optional.empty();
    job.schedule();
  }

  /** Goes on in the folder of a workbench that was killed. */
  synchronized void adopt(Scratch abandoned) throws IOException {
    scratch.discard();
    scratch = abandoned;
  }

  synchronized void discard() throws IOException {
    unsaved = Optional.empty();
    job.cancel();
    scratch.discard();
  }

  synchronized void write() {
    Optional<Work> work = unsaved;
    try {
      if (work.isPresent()) {
        scratch.keep(work.get().study(), work.get().source());
        scratch.prune(work.get().study());
      } else {
        scratch.forget();
      }
      warned = false;
    } catch (IOException | InputException e) {
      if (!warned) {
        warned = true;
        Errors.show("Your latest changes would not survive a crash, so please save the study", e);
      }
    }
  }
}
