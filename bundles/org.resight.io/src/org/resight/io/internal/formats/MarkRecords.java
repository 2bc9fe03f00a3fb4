package org.resight.io.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/** Splits a MARK input file into records: a comment, a history, then numbers. */
final class MarkRecords {
  private static final int LONGEST_HEADING = 10_000;

  private final String name;
  private final Table.Builder records;
  private final StringBuilder heading = new StringBuilder();
  private final StringBuilder token = new StringBuilder();
  private final List<String> tokens = new ArrayList<>();
  private String comment = "";
  private int commentLine;
  private int line = 1;
  private int recordLine;
  private int tokenLine;
  private boolean begun;

  MarkRecords(String name) {
    this.name = name;
    records = Table.builder(name);
  }

  /** Returns the comments above the first record. */
  String heading() {
    return heading.toString();
  }

  Table read(BufferedReader in) throws IOException {
    for (int c = next(in); c >= 0; c = next(in)) {
      if (c == '/' && follows(in, '*')) {
        endToken();
        readComment(in);
      } else if (c == ';') {
        endToken();
        endRecord();
      } else if (c <= ' ' || Character.isSpaceChar(c)) {
        endToken();
      } else {
        tokenLine = line;
        if (token.append((char) c).length() > Table.LONGEST_CELL
            || tokens.size() > Table.MOST_COLUMNS) {
          throw refusal(
              line,
              "the record is beyond the limit of " + Table.LONGEST_CELL + " occasions or "
                  + Table.MOST_COLUMNS + " numbers. End each record with a semicolon.");
        }
      }
    }
    endToken();
    endRecord();
    return records.build();
  }

  private int next(BufferedReader in) throws IOException {
    int c = in.read();
    if (c == '\r') {
      follows(in, '\n');
    }
    line += c == '\r' || c == '\n' ? 1 : 0;
    return c;
  }

  private static boolean follows(BufferedReader in, char expected) throws IOException {
    in.mark(1);
    boolean found = in.read() == expected;
    if (!found) {
      in.reset();
    }
    return found;
  }

  private void readComment(BufferedReader in) throws IOException {
    commentLine = line;
    StringBuilder text = new StringBuilder();
    for (int c = next(in); c != '*' || !follows(in, '/'); c = next(in)) {
      if (c < 0 || c == '/' && follows(in, '*') && text.indexOf(";") >= 0) {
        throw refusal(commentLine, "a comment opens with /* and does not close. End it with */.");
      }
      if (text.length() < LONGEST_HEADING) {
        text.append((char) c);
      }
    }
    comment = text.toString().strip();
    if (!begun && heading.length() < LONGEST_HEADING) {
      heading.append(comment).append('\n');
    }
  }

  private void endToken() {
    if (token.isEmpty()) {
      return;
    }
    String text = CellText.clean(token.toString());
    token.setLength(0);
    // A record may run over several lines, so only another history shows a forgotten semicolon.
    if (!tokens.isEmpty() && tokenLine > recordLine && isLikeHistory(text)) {
      endRecord();
    }
    if (tokens.isEmpty()) {
      recordLine = tokenLine;
      tokens.add(commentLine == tokenLine ? comment : "");
    }
    tokens.add(text);
    begun = true;
  }

  private boolean isLikeHistory(String text) {
    return text.length() == tokens.get(1).length()
        && text.chars().allMatch(Character::isLetterOrDigit);
  }

  private void endRecord() {
    records.add(recordLine, tokens);
    tokens.clear();
  }

  private InputException refusal(int row, String message) {
    return new InputException(List.of(new Problem(name, row, "", message)), "");
  }
}
