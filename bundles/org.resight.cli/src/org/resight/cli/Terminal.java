package org.resight.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching both
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  void tell(String message) {
    err.println(message);
    err.flush();
  }

  void warn(String warning) {
    tell("Warning: " + warning);
  }
}
