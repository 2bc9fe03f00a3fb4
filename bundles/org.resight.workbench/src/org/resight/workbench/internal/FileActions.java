package org.resight.workbench.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyData;
import org.resight.core.study.StudyFile;
import org.resight.data.InputException;
import org.resight.workbench.Ids;
import org.resight.workbench.internal.session.SavedFile;
import org.resight.workbench.internal.session.Session;

/** The File menu: each action with its questions and its messages. */
public final class FileActions {
  private FileActions() {}

  /** Starts an empty study. */
  public static void newStudy() {
    openUntitled(Study.EMPTY);
  }

  /** Opens a study that has no file, such as a copy of an example. */
  public static void openUntitled(Study study) {
    if (mayLeave()) {
      Session.get().openUntitled(study);
      showFirst();
    }
  }

  /** Asks for a study and opens it. */
  public static void open() {
    FileDialog dialog = dialog(SWT.OPEN, "Open a study");
    dialog.setFilterNames(new String[] {"Resight studies", "All files"});
    dialog.setFilterExtensions(new String[] {"*" + StudyFile.EXTENSION, "*"});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(FileActions::open);
  }

  /** Opens a study, or imports a file whose name is not that of a study. */
  public static void open(Path file) {
    if (!StudyFile.isStudy(file)) {
      importData(Map.of("file", file.toAbsolutePath().toString()));
    } else if (mayLeave()) {
      try {
        Session.get().open(file);
        showFirst();
      } catch (IOException | InputException e) {
        Errors.show("The study could not be opened", e);
      }
    }
  }

  /** Starts the import wizard, with the parameters of its command. */
  public static void importData(Map<String, String> parameters) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Command command = workbench.getService(ICommandService.class).getCommand(Ids.IMPORT_COMMAND);
    try {
      workbench
          .getService(IHandlerService.class)
          .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
    } catch (org.eclipse.core.commands.common.CommandException e) {
      Errors.show("The import could not start", e);
    }
  }

  /** Saves the study, and tells whether it was saved. */
  public static boolean save() {
    Optional<SavedFile> file = Session.get().file();
    if (file.isEmpty()
        || Files.exists(file.get().path()) && !Files.isWritable(file.get().path())) {
      return saveAs();
    }
    if (!file.get().hasChanged()) {
      return saveTo(file.get().path());
    }
    int answer = MessageDialog.open(
        MessageDialog.WARNING,
        Editors.shell(),
        "The study has changed on disk",
        file.get().path().getFileName()
            + " has been changed by another window or program since you opened it. Saving over it would lose those changes.",
        SWT.NONE,
        "Save As…",
        "Cancel",
        "Save Over It");
    return answer == 0 ? saveAs() : answer == 2 && saveTo(file.get().path());
  }

  /** Asks for a file and saves the study there, and tells whether it was saved. */
  public static boolean saveAs() {
    return chooseFile("Save the study", Session.get().name(), StudyFile.EXTENSION)
        .map(FileActions::saveTo)
        .orElse(false);
  }

  /** Writes the study and its data as one zip file. */
  public static void pack() {
    Session session = Session.get();
    session.commit();
    chooseFile("Pack the study with its data", session.name(), ".zip")
        .ifPresent(zip -> write(
            "The study could not be packed",
            zip,
            () -> StudyData.pack(session.study(), fileName(session.name()), zip)));
  }

  /** Something that writes files. */
  public interface Export {
    /** Writes them. */
    void write() throws IOException;
  }

  /** Writes files in the background, and tells whether it could. */
  public static boolean write(String failure, Path target, Export export) {
    try {
      UiThread.waitFor(() -> {
        export.write();
        return target;
      });
      Editors.tell("Written: " + target);
      return true;
    } catch (IOException | InputException | UncheckedIOException e) {
      Errors.show(failure, e);
      return false;
    }
  }

  /** Asks for a file to write, whose name then has the ending. */
  public static Optional<Path> chooseFile(String title, String name, String ending) {
    FileDialog dialog = dialog(SWT.SAVE, title);
    dialog.setFilterExtensions(new String[] {"*" + ending});
    dialog.setFileName(fileName(name) + ending);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.endsWith(ending)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    return Optional.of(Path.of(chosen + ending))
        .filter(file -> !Files.exists(file)
            || MessageDialog.openQuestion(
                Editors.shell(), title, file.getFileName() + " already exists. Replace it?"));
  }

  /** Returns a dialog that starts in the study's folder. */
  public static FileDialog dialog(int style, String title) {
    FileDialog dialog = new FileDialog(Editors.shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder().toString());
    return dialog;
  }

  /** Returns the study's folder, or else that of the user's own data, or else the user's home. */
  public static Path folder() {
    Session session = Session.get();
    return session
        .file()
        .map(SavedFile::path)
        .or(() -> session.study().dataSets().stream()
            .map(DataSet::file)
            .filter(session::isUsersOwn)
            .findFirst())
        .map(Path::getParent)
        .orElse(Path.of(System.getProperty("user.home", ".")));
  }

  /** Asks what is to become of runs and unsaved changes, and tells whether the study may go. */
  static boolean mayLeave() {
    Session session = Session.get();
    session.commit();
    if (session.runs().isBusy()
        && MessageDialog.open(
                MessageDialog.QUESTION,
                Editors.shell(),
                "An analysis is running",
                "An analysis is still running. Closing this study stops it.",
                SWT.NONE,
                "Keep Running",
                "Stop It")
            != 1) {
      return false;
    }
    if (!session.isDirty()) {
      return true;
    }
    int answer = MessageDialog.open(
        MessageDialog.QUESTION,
        Editors.shell(),
        "Save the study?",
        "“" + session.name() + "” has changes that are not saved.",
        SWT.NONE,
        "Save",
        "Cancel",
        "Don’t Save");
    return answer == 0 ? save() : answer == 2;
  }

  /** Opens what there is to see in a study that has just been opened. */
  static void showFirst() {
    Study study = Session.get().study();
    if (!study.analyses().isEmpty()) {
      StudyAnalysis first = study.analyses().get(0);
      Editors.openAnalysis(first.id());
      first.result().ifPresent(result -> Editors.openResult(first.id()));
    } else if (!study.dataSets().isEmpty()) {
      Editors.openDataSet(study.dataSets().get(0));
    } else {
      Editors.openWelcome();
    }
  }

  private static boolean saveTo(Path file) {
    try {
      Session.get().saveAs(file);
      Editors.tell("Saved: " + file);
      return true;
    } catch (IOException | InputException e) {
      Errors.show(
          "The study could not be saved. It is still open, and any earlier save is unharmed", e);
      return false;
    }
  }

  private static String fileName(String name) {
    return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", " ").strip().replaceAll("^\\.+", "_");
  }
}
