package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.List;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.RandomStream;
import org.resight.inference.Range;

/** The models with constant survival and recapture, as Program MARK has them. */
enum CormackJollySeber implements Structure {
  CJS(
      "cjs",
      "Constant survival and recapture probability, as in Program MARK; no population size."),
  CJS_MIXTURE(
      "cjs-mixture", "The same with two classes of recapture probability, as in Program MARK.");

  private static final int SURVIVAL = 0;
  private static final int P = 1;
  private static final int SHARE = 2;
  private static final int RATIO = 3;
  private static final double LEAST_SURVIVAL = 1e-100;

  private final String title;
  private final String description;

  CormackJollySeber(String title, String description) {
    this.title = title;
    this.description = description;
  }

  static List<Model> models(Catalogue catalogue) {
    Occasions occasions = catalogue.occasions();
    // Never so near to a limit that the start would round to it.
    double start = Math.exp(-Math.max(1e-6, Math.min(10, 1 / occasions.span())));
    Parameter survival = Parameter.of("survival", occasions.rateUnit(), Range.PROBABILITY, start);
    Model one = Model.named(CJS.title)
        .parameter(survival)
        .parameter(probability("p"))
        .likelihoodWithGradient(
            (values, gradient) -> CJS.logLikelihood(catalogue, values, gradient));
    Model two = Model.named(CJS_MIXTURE.title)
        .parameter(survival)
        .parameter(probability("p[A]"))
        .parameter(probability("share"))
        .parameter(probability("ratio"))
        .derive("p[B]", "", Range.PROBABILITY, values -> values[P] * values[RATIO])
        .nests(one, fit -> new double[] {fit.values()[SURVIVAL], fit.values()[P], 0.5, 1})
        .likelihoodWithGradient(
            (values, gradient) -> CJS_MIXTURE.logLikelihood(catalogue, values, gradient));
    return List.of(one, two);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<AnimalClass> classes(Catalogue catalogue, double[] values) {
    double mortality = Math.abs(Math.log(Math.max(LEAST_SURVIVAL, values[SURVIVAL])));
    double[] chances = always(catalogue, values[P]);
    return this == CJS
        ? List.of(new AnimalClass(1, mortality, chances))
        : List.of(
            new AnimalClass(values[SHARE], mortality, chances),
            new AnimalClass(
                1 - values[SHARE], mortality, always(catalogue, values[P] * values[RATIO])));
  }

  @Override
  public Catalogue redraw(Catalogue catalogue, double[] values, RandomStream random) {
    return new Cohorts(catalogue.occasions(), catalogue::removedShare, random)
        .ofReleases(classes(catalogue, values), catalogue::newcomers);
  }

  private double logLikelihood(Catalogue catalogue, double[] values, double[] gradient) {
    Evaluation evaluation = Evaluation.of(catalogue, classes(catalogue, values));
    for (ClassLikelihood.Slope slope : evaluation.slopes()) {
      gradient[SURVIVAL] -= slope.mortality() / Math.max(LEAST_SURVIVAL, values[SURVIVAL]);
    }
    gradient[P] = Arrays.stream(evaluation.slopes().get(0).p()).sum();
    if (this == CJS_MIXTURE) {
      double byB = Arrays.stream(evaluation.slopes().get(1).p()).sum();
      gradient[P] += values[RATIO] * byB;
      gradient[SHARE] = evaluation.byShare();
      gradient[RATIO] = values[P] * byB;
    }
    return evaluation.logLikelihood();
  }

  private static Parameter probability(String name) {
    return Parameter.of(name, "", Range.PROBABILITY, 0.5);
  }

  private static double[] always(Catalogue catalogue, double chance) {
    double[] chances = new double[catalogue.occasions().count()];
    Arrays.fill(chances, chance);
    return chances;
  }
}
