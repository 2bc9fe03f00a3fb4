package org.resight.estimator.tagmovement;

import java.util.List;
import java.util.stream.Stream;
import org.resight.inference.Model;

/** A way of giving the moves their probabilities. Its parameters are a model's first. */
sealed interface Movement permits MarkovMovement, GridMovement {
  /** Returns a parameter's name, such as {@code d[north|coast]}, leaving out empty qualifiers. */
  static String qualified(String symbol, String... qualifiers) {
    List<String> given = Stream.of(qualifiers).filter(text -> !text.isEmpty()).toList();
    return given.isEmpty() ? symbol : symbol + "[" + String.join("|", given) + "]";
  }

  /** Returns the model's name. */
  String name();

  Network network();

  /** Returns the number of its parameters. */
  int size();

  /** Returns plausible values, for animals that stay in the study for a step with this chance. */
  double[] start(double survival);

  void declare(Model.Builder model, double[] start, String unit);

  /** Returns the probabilities by season, then move. */
  double[][] probabilities(double[] values);

  /** Turns derivatives by those probabilities into derivatives by the parameters. */
  void addGradient(double[] values, double[][] byProbability, double[] gradient);
}
