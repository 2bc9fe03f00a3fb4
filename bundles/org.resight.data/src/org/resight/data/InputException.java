package org.resight.data;

import java.util.ArrayList;
import java.util.List;

/** Data or options that cannot be used. The message is for the user: it names the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LISTED = 1000;

  private final transient List<Problem> problems;

  /** Refuses an input for a reason that no single row carries. */
  public InputException(String message) {
    super(message);
    problems = List.of();
  }

  /** Refuses an input for its problems, which the message lists before the advice. */
  public InputException(List<Problem> problems, String advice) {
    super(describe(problems, advice));
    this.problems = List.copyOf(problems);
  }

  /** Returns every problem with its place, or nothing if the message is all there is. */
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  private static String describe(List<Problem> problems, String advice) {
    List<String> lines = new ArrayList<>();
    problems.stream().limit(MOST_LISTED).forEach(problem -> lines.add(problem.toString()));
    if (problems.size() > MOST_LISTED) {
      lines.add("... and " + (problems.size() - MOST_LISTED) + " more.");
    }
    if (!advice.isEmpty()) {
      lines.add(advice);
    }
    return String.join("\n", lines);
  }
}
