package org.resight.workbench.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.resight.core.study.Basis;
import org.resight.core.study.DataSet;
import org.resight.core.study.StoredResult;
import org.resight.core.study.Study;
import org.resight.core.study.StudyData;
import org.resight.core.study.StudyFile;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.UiThread;

/** The open study and the file that it came from. */
public final class Session implements OpenStudy {
  private static final Session INSTANCE = new Session();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<Control, Runnable> committers = new LinkedHashMap<>();
  private final Map<Path, Path> copies = new HashMap<>();
  private final Hashes hashes = new Hashes();
  private final Runs runs = new Runs(this);
  private final Keeper keeper = new Keeper(Scratch.under(workspace().resolve("unsaved")));
  private final Job fileCheck = Job.createSystem("Checking data files", (ICoreRunnable) monitor -> {
    if (hashes.refresh(study())) {
      UiThread.later(this::announce);
    }
  });

  private volatile Study study = Study.EMPTY;
  private Study saved = Study.EMPTY;
  private volatile Optional<SavedFile> file = Optional.empty();

  private Session() {}

  /** Returns the only instance. */
  public static Session get() {
    return INSTANCE;
  }

  /** Returns the folder of the user's layout, recent studies and unsaved work. */
  public static Path workspace() {
    return Platform.getLocation().toPath();
  }

  @Override
  public Study study() {
    return study;
  }

  /** Returns the runs of its analyses. */
  public Runs runs() {
    return runs;
  }

  /** Returns its file, unless it has never been saved. */
  public Optional<SavedFile> file() {
    return file;
  }

  /** Returns what to call it. */
  public String name() {
    return file.map(each -> StudyFile.stem(each.path()))
        .orElse(study.title().isEmpty() ? "Untitled study" : study.title());
  }

  /** Tells whether it has changes that are not saved. */
  public boolean isDirty() {
    return !study.equals(saved);
  }

  @Override
  public void update(UnaryOperator<Study> change) {
    Study changed = change.apply(study);
    if (!changed.equals(study)) {
      study = changed;
      changed();
    }
  }

  @Override
  public void listen(Widget owner, Runnable listener) {
    Runnable guarded = () -> {
      if (!owner.isDisposed()) {
        listener.run();
      }
    };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /** Registers what puts an editor's pending edits into the study. */
  public void commitWith(Control owner, Runnable committer) {
    committers.put(owner, committer);
    owner.addListener(SWT.Dispose, event -> {
      committers.remove(owner);
      committer.run();
    });
  }

  /** Puts all pending edits into the study. */
  public void commit() {
    List.copyOf(committers.values()).forEach(Runnable::run);
  }

  @Override
  public Path newDataFile(String fileName) throws IOException {
    return scratch().newDataFile(fileName);
  }

  @Override
  public boolean sameData(Path before, Path after) {
    return before.equals(after)
        || copies.getOrDefault(after, after).equals(copies.getOrDefault(before, before));
  }

  @Override
  public boolean isStale(String analysisId) {
    return study
        .analysis(analysisId)
        .flatMap(analysis -> analysis
            .result()
            .map(result -> !result.basis().equals(Basis.of(study, analysis, hashes::known))))
        .orElse(false);
  }

  @Override
  public boolean isRunning(String analysisId) {
    return runs.progress(analysisId).isPresent();
  }

  /** Tells whether a data set's file cannot be read. */
  public boolean isMissing(DataSet dataSet) {
    return hashes.known(dataSet.file()).isEmpty();
  }

  /** Tells whether the user's file has changed since the study copied it. */
  public boolean isBehindOrigin(DataSet dataSet) {
    return dataSet
        .origin()
        .filter(origin -> hashes.differ(origin, dataSet.file()))
        .isPresent();
  }

  /** Tells whether a file is edited data that has not been saved. */
  public boolean isTemporary(Path data) {
    return scratch().holds(data);
  }

  /** Tells a file that the user keeps from an example's, and from the study's own copies. */
  public boolean isUsersOwn(Path data) {
    return !isTemporary(data)
        && !Examples.holds(data)
        && file.filter(old -> data.startsWith(StudyData.folder(old.path()))).isEmpty();
  }

  /** Looks in the background for data files that other programs have changed. */
  public void checkFiles() {
    fileCheck.schedule();
  }

  @Override
  public void saveAs(Path target) throws IOException {
    commit();
    Study before = study;
    Study written = UiThread.waitFor(() -> {
      Study gathered = StudyData.gather(before, target, this::isUsersOwn);
      StudyFile.write(gathered, target);
      hashes.refresh(gathered);
      return gathered;
    });
    saved = written;
    file = Optional.of(UiThread.waitFor(() -> SavedFile.at(target)));
    followCopies(before, written);
    RecentStudies.add(target);
    changed();
  }

  /** A result or an edit may have arrived during the save, so the saved study cannot just replace this one. */
  private void followCopies(Study before, Study written) {
    for (DataSet copy : written.dataSets()) {
      Path source = before.dataSet(copy.id()).orElseThrow().file();
      if (!source.equals(copy.file())) {
        copies.put(copy.file(), copies.getOrDefault(source, source));
        study = study.withDataSet(
            copy.id(),
            now -> now.file().equals(source) ? now.withCopy(copy.file(), copy.origin()) : now);
      }
    }
  }

  @Override
  public void open(Path source) throws IOException {
    SavedFile stamp = UiThread.waitFor(() -> SavedFile.at(source));
    replace(read(source), Optional.of(stamp));
    RecentStudies.add(source);
  }

  /** Opens a study that has no file yet, such as an example. */
  public void openUntitled(Study untitled) {
    replace(untitled, Optional.empty());
  }

  /** Opens the unsaved work of a workbench that was killed. */
  public void recover(Scratch abandoned) throws IOException {
    Study recovered = read(abandoned.studyFile());
    Optional<SavedFile> source = abandoned.source();
    leave();
    keeper.keep(recovered, source);
    keeper.adopt(abandoned);
    study = recovered;
    saved = Study.EMPTY;
    file = source;
    changed();
  }

  /** Returns the folder for unsaved work. */
  public Scratch scratch() {
    return keeper.scratch();
  }

  /** Stops all runs. Unsaved work is thrown away only if the user has chosen that. */
  public void close(boolean discard) throws IOException {
    runs.cancelAll();
    fileCheck.cancel();
    if (discard || !isDirty()) {
      keeper.discard();
    } else {
      keeper.write();
    }
  }

  /** Tells the listeners that something that they may show has changed. */
  void announce() {
    listeners.forEach(listener -> SafeRunner.run(listener::run));
  }

  private Study read(Path source) throws IOException {
    return UiThread.waitFor(() -> {
      Study read = StudyFile.read(source);
      read.analyses().forEach(analysis -> analysis.result().ifPresent(StoredResult::report));
      hashes.refresh(read);
      return read;
    });
  }

  private void replace(Study next, Optional<SavedFile> source) {
    leave();
    study = next;
    saved = next;
    file = source;
    changed();
  }

  private void leave() {
    runs.cancelAll();
    Editors.page().closeAllEditors(false);
    copies.clear();
  }

  private void changed() {
    if (isDirty()) {
      keeper.keep(study, file);
    } else {
      keeper.forget();
    }
    checkFiles();
    announce();
  }
}
