package org.resight.estimator.mixture;

import java.util.List;

/**
 * The log-likelihood of a catalogue under one or two classes, and its derivatives.
 *
 * @param byShare the derivative by class A's share of newly identified animals
 * @param slopes the derivatives for each class
 */
record Evaluation(double logLikelihood, double byShare, List<ClassLikelihood.Slope> slopes) {
  static Evaluation of(Catalogue catalogue, List<AnimalClass> classes) {
    ClassLikelihood a = new ClassLikelihood(classes.get(0), catalogue.occasions());
    if (classes.size() == 1) {
      return new Evaluation(
          a.logLikelihood(catalogue.tally()), 0, List.of(a.slope(catalogue.tally())));
    }
    return ofTwo(
        catalogue,
        classes.get(0).shareOfNew(),
        a,
        new ClassLikelihood(classes.get(1), catalogue.occasions()));
  }

  /** A class's derivatives are those of its own likelihood, with each history weighted by the chance that it belongs. */
  private static Evaluation ofTwo(
      Catalogue catalogue, double share, ClassLikelihood a, ClassLikelihood b) {
    Tally ofA = new Tally(catalogue.occasions());
    Tally ofB = new Tally(catalogue.occasions());
    double logShareA = Math.log(share);
    double logShareB = Math.log1p(-share);
    double sum = 0;
    double lostToRounding = 0;
    double byShare = 0;
    for (int i = 0; i < catalogue.size(); i++) {
      int count = catalogue.count(i);
      if (count == 0) {
        continue;
      }
      History history = catalogue.history(i);
      double asA = logShareA + a.logProbability(history);
      double asB = logShareB + b.logProbability(history);
      double lesser = Math.exp(-Math.abs(asA - asB));
      double inA = count * (asA >= asB ? 1 : lesser) / (1 + lesser);
      double inB = count * (asA >= asB ? lesser : 1) / (1 + lesser);
      ofA.add(history, inA);
      ofB.add(history, inB);
      byShare += (inA > 0 ? inA / share : 0) - (inB > 0 ? inB / (1 - share) : 0);
      // Compensated, because a search compares sums of many thousand terms to their last digits.
      double term = count * (Math.max(asA, asB) + Math.log(1 + lesser)) - lostToRounding;
      double next = sum + term;
      lostToRounding = next - sum - term;
      sum = next;
    }
    return new Evaluation(sum, byShare, List.of(a.slope(ofA), b.slope(ofB)));
  }
}
