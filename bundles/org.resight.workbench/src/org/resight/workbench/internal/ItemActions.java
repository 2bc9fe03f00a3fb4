package org.resight.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.resight.core.PluginException;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyRunner;
import org.resight.data.InputException;
import org.resight.workbench.DataSetInput;
import org.resight.workbench.DiagramInput;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Widgets;

/** What can be done to a data set or an analysis. */
public final class ItemActions {
  private ItemActions() {}

  /** Runs an analysis, and then shows its result unless the user has turned to something else. */
  public static void run(String id) {
    Session.get().runs().start(id, () -> {
      IEditorPart editor = Editors.page().getActiveEditor();
      // A diagram shows the estimates itself.
      if (editor == null
          || Editors.currentId().equals(Optional.of(id))
              && !(editor.getEditorInput() instanceof DiagramInput)) {
        Editors.openResult(id);
      }
    });
  }

  /** Runs every analysis that has no result or a stale one. */
  public static void runOutdated() {
    Session session = Session.get();
    session.commit();
    List<String> ids = session.study().analyses().stream()
        .filter(analysis -> analysis.result().isEmpty() || session.isStale(analysis.id()))
        .map(StudyAnalysis::id)
        .filter(id -> !session.isRunning(id))
        .toList();
    ids.forEach(StudyActions::run);
    Editors.tell(ids.isEmpty() ? "No result is missing or stale." : "");
  }

  /** Puts the command line that runs an analysis on the clipboard. */
  public static void copyCommand(String id) {
    Session session = Session.get();
    session.commit();
    session.study().analysis(id).ifPresent(analysis -> {
      try {
        Widgets.copy(
            new StudyRunner(Plugins.RUNNER, session.study()).analysis(analysis).command());
        boolean temporary = analysis.inputs().values().stream()
            .flatMap(input -> session.study().dataSet(input).stream())
            .anyMatch(dataSet -> session.isTemporary(dataSet.file()));
        Editors.tell("The command line is on the clipboard."
            + (temporary
                ? " It names edited data in a temporary folder: save the study and copy it again to keep it."
                : ""));
      } catch (InputException | PluginException e) {
        Errors.show("There is no command line for this analysis yet", e);
      }
    });
  }

  /** Adds and opens a copy of an analysis, to try other options. */
  public static void duplicate(String id) {
    Study study = Session.get().study();
    study.analysis(id).ifPresent(analysis -> {
      String name = unusedName(analysis.name().replaceFirst(" \\d+$", ""));
      StudyAnalysis copy = analysis.duplicate(study.newId(name), name);
      Session.get().update(now -> now.with(copy));
      Editors.openAnalysis(copy.id());
    });
  }

  /** Returns a name for an analysis, numbered if it is taken. */
  public static String unusedName(String wanted) {
    List<String> taken =
        Session.get().study().analyses().stream().map(StudyAnalysis::name).toList();
    String name = wanted;
    for (int n = 2; taken.contains(name); n++) {
      name = wanted + " " + n;
    }
    return name;
  }

  /** Asks for a new name. */
  public static void rename(String id) {
    InputDialog dialog = new InputDialog(
        Editors.shell(),
        "Rename",
        "Name:",
        new DataSetInput(id).getName(),
        text -> text.isBlank() ? "A name is needed." : null);
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      Session.get()
          .update(study -> study
              .withDataSet(id, each -> each.withName(name))
              .withAnalysis(id, each -> each.withName(name)));
    }
  }

  /** Removes a data set or an analysis, after asking. */
  public static void delete(String id) {
    Session session = Session.get();
    long users = session.study().analyses().stream()
        .filter(analysis -> analysis.inputs().containsValue(id))
        .count();
    String consequence = session.study().analysis(id).isPresent()
        ? "Its options and its result go with it."
        : "Its file is not deleted."
            + (users == 0
                ? ""
                : " " + users + (users == 1 ? " analysis" : " analyses")
                    + " will need other data.");
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            Editors.shell(),
            "Remove from the study",
            "Remove “" + new DataSetInput(id).getName() + "” from the study? " + consequence,
            SWT.NONE,
            "Remove",
            "Cancel")
        == 0) {
      session.runs().forget(id);
      session.update(study -> study.without(id));
    }
  }

  /** Asks for the file that a data set is to read from now on. */
  public static void replaceFile(String id) {
    String chosen = FileActions.dialog(
            SWT.OPEN, "Choose the file for “" + new DataSetInput(id).getName() + "”")
        .open();
    if (chosen != null) {
      useFile(id, Path.of(chosen));
    }
  }

  /** Makes a data set read another file. */
  public static void useFile(String id, Path file) {
    Session.get().commit();
    Session.get().update(study -> study.withDataSet(id, dataSet -> dataSet.withFile(file)));
  }

  /** Shows a result beside another, asking which if there are several. */
  public static void compare(String id) {
    List<StudyAnalysis> others = Session.get().study().analyses().stream()
        .filter(analysis -> analysis.result().isPresent() && !analysis.id().equals(id))
        .toList();
    if (others.isEmpty()) {
      MessageDialog.openInformation(
          Editors.shell(),
          "Nothing to compare with",
          "The study has no other result. Choose Analysis > Duplicate, change what you want to compare, and run the copy.");
    } else if (others.size() == 1) {
      Editors.compare(id, others.get(0).id());
    } else {
      org.eclipse.ui.dialogs.ListDialog dialog =
          new org.eclipse.ui.dialogs.ListDialog(Editors.shell());
      dialog.setTitle("Compare results");
      dialog.setMessage("Show it beside:");
      dialog.setHelpAvailable(false);
      dialog.setContentProvider(ArrayContentProvider.getInstance());
      dialog.setLabelProvider(
          LabelProvider.createTextProvider(element -> ((StudyAnalysis) element).name()));
      dialog.setInput(others);
      dialog.setInitialSelections(others.get(0));
      if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
        Editors.compare(id, ((StudyAnalysis) dialog.getResult()[0]).id());
      }
    }
  }
}
