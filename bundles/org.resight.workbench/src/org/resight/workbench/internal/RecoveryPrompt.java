package org.resight.workbench.internal;

import java.io.IOException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.resight.core.study.StudyFile;
import org.resight.data.InputException;
import org.resight.workbench.internal.session.Scratch;
import org.resight.workbench.internal.session.Session;

/** Offers the work that a workbench had not saved when it was killed. */
public final class RecoveryPrompt {
  private static final int RECOVER = 0;
  private static final int DISCARD = 2;

  private RecoveryPrompt() {}

  /** Tells whether any was recovered. What is not chosen is offered again at the next start. */
  public static boolean offer() {
    boolean recovered = false;
    try {
      for (Scratch abandoned : Session.get().scratch().abandoned()) {
        if (recovered) {
          abandoned.release();
        } else {
          recovered = offer(abandoned);
        }
      }
    } catch (IOException e) {
      Errors.show("Unsaved work could not be looked for", e);
    }
    return recovered;
  }

  private static boolean offer(Scratch abandoned) throws IOException {
    try {
      String name = abandoned
          .source()
          .map(file -> "“" + StudyFile.stem(file.path()) + "”")
          .orElse("a new study");
      int answer = MessageDialog.open(
          MessageDialog.QUESTION,
          Editors.shell(),
          "Recover unsaved work",
          "Resight was stopped while " + name
              + " had unsaved changes. They were kept.\n\nDo you want to go on where you left off?",
          SWT.NONE,
          "Recover",
          "Ask Next Time",
          "Discard Them");
      if (answer == RECOVER) {
        Session.get().recover(abandoned);
        FileActions.showFirst();
        return true;
      }
      if (answer == DISCARD) {
        abandoned.discard();
      }
    } catch (IOException | InputException e) {
      Errors.show("The work in " + abandoned.studyFile() + " could not be recovered", e);
    }
    abandoned.release();
    return false;
  }
}
