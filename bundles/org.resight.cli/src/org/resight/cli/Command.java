package org.resight.cli;

import java.io.IOException;
import java.util.List;

/** What one first word of the command line does. */
interface Command {
  /** Returns its forms, each as the words after {@code resight}, a tab, and what it does. */
  List<String> usage();

  /**
   * Runs with the words that follow its own.
   *
   * @throws org.resight.data.InputException for bad input or options
   */
  void run(List<String> words) throws IOException;
}
