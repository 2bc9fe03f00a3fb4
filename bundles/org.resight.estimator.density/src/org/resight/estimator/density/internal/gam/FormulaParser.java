package org.resight.estimator.density.internal.gam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.data.InputException;
import org.resight.estimator.density.internal.gam.Variable.Transform;

/** Reads the right-hand side of a formula, in the notation of R's gam. */
final class FormulaParser {
  private static final int LONGEST = 2000;
  private static final int MOST_TERMS = 40;
  private static final double USUAL_DF = 4;
  private static final double MOST_DF = 50;
  private static final double LEAST_SPAN = 0.01;
  private static final double MOST_SPAN = 10;
  private static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern NUMBER = Pattern.compile(DECIMAL);
  private static final Pattern QUOTED = Pattern.compile("`[^`]+`");
  private static final Pattern CALL = Pattern.compile("[A-Za-z.]+\\s*\\(");
  private static final Pattern SPLINE = Pattern.compile("s\\s*\\(");
  private static final Pattern LOESS = Pattern.compile("lo\\s*\\(");
  private static final Pattern DF = Pattern.compile("df\\s*=");
  private static final Pattern SPAN = Pattern.compile("span\\s*=|(?=[-\\d]|\\.\\d)");

  private final String text;
  private int position;

  FormulaParser(String text) {
    if (text.length() > LONGEST) {
      throw new InputException("A formula can have at most " + LONGEST + " characters.");
    }
    this.text = text;
  }

  Formula formula() {
    List<Term> terms = new ArrayList<>();
    accept('~');
    do {
      if (!accept('1')) {
        terms.add(term());
      }
    } while (accept('+') || accept(','));
    if (position < text.length()) {
      throw refusal("+ and another term");
    }
    if (terms.size() > MOST_TERMS) {
      throw new InputException("A formula can have at most " + MOST_TERMS + " terms.");
    }
    return new Formula(terms);
  }

  private Term term() {
    if (take(SPLINE).isPresent()) {
      Variable variable = numeric();
      double df = USUAL_DF;
      if (accept(',')) {
        take(DF);
        df = number("degrees of freedom from 1 to 50", 1, MOST_DF);
      }
      close();
      return new Term.Spline(variable, df);
    }
    return take(LOESS).isPresent() ? loess() : new Term.Linear(variable());
  }

  private Term loess() {
    List<Variable> variables = new ArrayList<>(List.of(numeric()));
    double span = Term.Loess.USUAL_SPAN;
    boolean stated = false;
    while (!stated && accept(',')) {
      stated = take(SPAN).isPresent();
      if (stated) {
        span = number("a span from 0.01 to 10", LEAST_SPAN, MOST_SPAN);
      } else if (variables.size() == 1) {
        variables.add(numeric());
      } else {
        throw refusal("a span, because lo takes at most two variables");
      }
    }
    if (variables.size() == 2 && variables.get(0).equals(variables.get(1))) {
      throw refusal("two different variables");
    }
    close();
    return new Term.Loess(List.copyOf(variables), span, stated);
  }

  private Variable numeric() {
    int start = position;
    Variable variable = variable();
    if (variable.isFactor()) {
      position = start;
      throw refusal("a numeric variable, because a factor cannot be smoothed");
    }
    return variable;
  }

  private Variable variable() {
    int start = position;
    Optional<String> call = take(CALL);
    if (call.isEmpty()) {
      return Variable.of(name());
    }
    Transform transform = switch (call.get().replace("(", "").strip()) {
      case "factor", "as.factor" -> Transform.FACTOR;
      case "log" -> Transform.LOG;
      case "sqrt" -> Transform.SQRT;
      case "scale" -> Transform.SCALE;
      default -> {
        position = start;
        throw refusal("a column's name, or factor, log, sqrt or scale of one");
      }
    };
    Variable variable = new Variable(name(), transform);
    close();
    return variable;
  }

  private String name() {
    return take(QUOTED)
        .map(quoted -> quoted.substring(1, quoted.length() - 1))
        .or(() -> take(Variable.PLAIN_NAME))
        .orElseThrow(() -> refusal("a column's name"));
  }

  private double number(String expected, double least, double most) {
    int start = position;
    double value = take(NUMBER).map(Double::valueOf).orElse(Double.NaN);
    if (accept('/')) {
      value /= take(NUMBER).map(Double::valueOf).orElse(Double.NaN);
    }
    if (!(value >= least && value <= most)) {
      position = start;
      throw refusal(expected);
    }
    return value;
  }

  private void close() {
    if (!accept(')')) {
      throw refusal("a closing bracket");
    }
  }

  private boolean accept(char symbol) {
    skipSpaces();
    boolean found = position < text.length() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private Optional<String> take(Pattern pattern) {
    skipSpaces();
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.group());
  }

  private void skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private InputException refusal(String expected) {
    String rest = text.substring(position).strip();
    return new InputException(
        "The formula '" + text + "' needs " + expected
            + (rest.isEmpty() ? " at its end" : " at '" + rest + "'")
            + ". Terms are x, factor(x), s(x, df), lo(x, span) and lo(x, y, span), joined by +. Put a name with spaces or signs between backticks.");
  }
}
