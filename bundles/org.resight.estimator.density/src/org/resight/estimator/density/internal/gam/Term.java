package org.resight.estimator.density.internal.gam;

import java.util.List;
import java.util.stream.Collectors;
import org.resight.data.Numbers;

/** One additive part of a model. */
public sealed interface Term {
  /** Returns the one or two variables that it is a function of. */
  List<Variable> variables();

  /** A slope, or one effect for each level of a factor. */
  record Linear(Variable variable) implements Term {
    @Override
    public List<Variable> variables() {
      return List.of(variable);
    }

    @Override
    public String toString() {
      return variable.toString();
    }
  }

  /** A cubic smoothing spline, whose degrees of freedom exclude the constant. */
  record Spline(Variable variable, double df) implements Term {
    @Override
    public List<Variable> variables() {
      return List.of(variable);
    }

    @Override
    public String toString() {
      return "s(" + variable + ", " + Numbers.exact(df) + ")";
    }
  }

  /** A local linear fit; a span that the user did not state is open to a search. */
  record Loess(List<Variable> variables, double span, boolean stated) implements Term {
    /** The span unless told. */
    public static final double USUAL_SPAN = 0.5;

    @Override
    public String toString() {
      return "lo(" + variables.stream().map(Variable::toString).collect(Collectors.joining(", "))
          + (stated || span != USUAL_SPAN ? ", " + Numbers.exact(span) : "") + ")";
    }
  }
}
