package org.resight.cli;

import org.resight.core.Monitor;

/** Shows progress on standard error: one changing line for a person, an occasional line for a log. */
final class Progress implements Monitor {
  private static final long SECOND = 1_000_000_000L;
  private static final long LOG_INTERVAL = 10 * SECOND;
  private static final long SCREEN_INTERVAL = SECOND / 5;

  private final Terminal terminal;
  private long due = System.nanoTime() + SECOND;
  private int shown;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void progress(String stage, int done, int total) {
    long now = System.nanoTime();
    if (now - due < 0) {
      return;
    }
    due = now + (terminal.interactive() ? SCREEN_INTERVAL : LOG_INTERVAL);
    String line = total > 1 ? stage + ": " + done + " of " + total : stage;
    if (terminal.interactive()) {
      clear();
      shown = line.length();
      terminal.err().print(line);
      terminal.err().flush();
    } else {
      terminal.tell(line);
    }
  }

  @Override
  public synchronized void notice(String message) {
    clear();
    terminal.tell(message);
  }

  synchronized void clear() {
    if (shown > 0) {
      terminal.err().print("\r" + " ".repeat(shown) + "\r");
      terminal.err().flush();
      shown = 0;
    }
  }
}
