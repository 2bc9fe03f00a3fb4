package org.resight.workbench.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.resight.core.PluginException;
import org.resight.data.InputException;

/** Failures in plain words. */
public final class Errors {
  private static final int MOST_LINES = 12;

  private Errors() {}

  /** Shows a dialog, from any thread. */
  public static void show(String title, Throwable cause) {
    String message = explain(cause);
    Runnable dialog = () -> MessageDialog.openError(
        Editors.shell(), Editors.productName(), title + ".\n\n" + shortened(message));
    if (Display.getCurrent() != null) {
      dialog.run();
    } else {
      UiThread.later(dialog);
    }
  }

  /** Returns the cause and the remedy. A fault in a program is also logged. */
  public static String explain(Throwable cause) {
    if (cause instanceof InputException refusal) {
      return refusal.getMessage();
    }
    if (cause instanceof UncheckedIOException unchecked) {
      return explainFile(Objects.requireNonNull(unchecked.getCause()));
    }
    if (cause instanceof IOException failure) {
      return explainFile(failure);
    }
    if (cause instanceof OutOfMemoryError) {
      return "There was not enough memory. Close other editors, or use a subset of the data or fewer threads.";
    }
    ILog.of(Errors.class).error("Unexpected failure", cause);
    String what = cause instanceof PluginException
        ? cause.getMessage()
        : "This is a fault in Resight: " + cause + ".";
    return what + " Your study is unharmed. The details are in " + Platform.getLogFileLocation()
        + ".";
  }

  /** Returns the first lines of a long list of problems, and the advice that ends it. */
  public static String shortened(String message) {
    List<String> lines = message.lines().toList();
    if (lines.size() <= MOST_LINES) {
      return message;
    }
    return String.join("\n", lines.subList(0, MOST_LINES - 2)) + "\n… and more.\n"
        + lines.get(lines.size() - 1);
  }

  private static String explainFile(IOException failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof NoSuchFileException) {
      return message + " is not there. It may have been moved, renamed or deleted.";
    }
    if (failure instanceof AccessDeniedException) {
      return "You do not have permission to use " + message + ". Choose another folder.";
    }
    if (message.matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
      return "The disk is full. Nothing has been lost: free some space and try again, or choose another disk.";
    }
    if (message.matches("(?is).*(file too large|read-only file system).*")) {
      return "The disk would not take the file (" + message + "). Choose another folder or disk.";
    }
    return message;
  }
}
