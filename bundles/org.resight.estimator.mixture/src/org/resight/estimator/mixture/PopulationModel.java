package org.resight.estimator.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.resight.inference.Model;
import org.resight.inference.RandomStream;
import org.resight.inference.Range;

/** The nine models of Table 2 of Gero et al. (2007). */
enum PopulationModel implements Structure {
  CLOSED("No animal dies or arrives, and all are equally identifiable."),
  MORTALITY("One mortality; recruits keep the population steady.", Term.MORTALITY),
  MORTALITY_TREND(
      "One mortality, and a population that grows or shrinks.", Term.MORTALITY, Term.TREND),
  IDENTIFIABILITY(
      "Two classes that differ in identifiability.", Term.MORTALITY, Term.RATIO, Term.SHARE_OF_NEW),
  IDENTIFIABILITY_TREND(
      "Two classes that differ in identifiability, and a trend.",
      Term.MORTALITY,
      Term.TREND,
      Term.RATIO,
      Term.SHARE_OF_NEW),
  MORTALITY_CLASSES(
      "Two classes that differ in mortality.", Term.MORTALITY_A, Term.EXTRA_MORTALITY, Term.SHARE),
  MORTALITY_CLASSES_TREND(
      "Two classes that differ in mortality, and a trend.",
      Term.MORTALITY_A,
      Term.EXTRA_MORTALITY,
      Term.TREND,
      Term.SHARE),
  BOTH_CLASSES(
      "Two classes that differ in identifiability and mortality.",
      Term.MORTALITY_A,
      Term.MORTALITY_B,
      Term.RATIO,
      Term.SHARE_OF_NEW),
  FULL(
      "Two classes that differ in identifiability and mortality, and a trend.",
      Term.MORTALITY_A,
      Term.MORTALITY_B,
      Term.TREND,
      Term.RATIO,
      Term.SHARE_OF_NEW);

  private final String description;
  private final List<Term> terms;

  PopulationModel(String description, Term... terms) {
    this.description = description;
    this.terms = Stream.concat(Stream.of(terms), Stream.of(Term.HIGHEST_CHANCE)).toList();
  }

  static List<Model> models(Catalogue catalogue) {
    List<Model> models = new ArrayList<>();
    for (PopulationModel model : values()) {
      models.add(model.model(catalogue, models));
    }
    return models;
  }

  @Override
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<AnimalClass> classes(Catalogue catalogue, double[] values) {
    Population population = population(values);
    return population.classes(population.efforts(catalogue), hasTwoClasses());
  }

  @Override
  public Catalogue redraw(Catalogue catalogue, double[] values, RandomStream random) {
    return new Cohorts(catalogue.occasions(), catalogue::removedShare, random)
        .ofPopulation(classes(catalogue, values), catalogue::identified);
  }

  boolean has(Term term) {
    return terms.contains(term);
  }

  Population population(double[] values) {
    double mortalityA = value(values, Term.MORTALITY, value(values, Term.MORTALITY_A, 0));
    return new Population(
        value(values, Term.HIGHEST_CHANCE, 1),
        mortalityA,
        value(values, Term.MORTALITY_B, mortalityA + value(values, Term.EXTRA_MORTALITY, 0)),
        // Between classes that do not differ, any share is as good.
        value(values, Term.SHARE, value(values, Term.SHARE_OF_NEW, 0.5)),
        value(values, Term.RATIO, 1),
        value(values, Term.TREND, 0));
  }

  private double value(double[] values, Term term, double otherwise) {
    return has(term) ? values[terms.indexOf(term)] : otherwise;
  }

  boolean hasTwoClasses() {
    return has(Term.SHARE) || has(Term.SHARE_OF_NEW);
  }

  private List<PopulationModel> nested() {
    return switch (this) {
      case CLOSED -> List.of();
      case MORTALITY -> List.of(CLOSED);
      case MORTALITY_TREND, IDENTIFIABILITY, MORTALITY_CLASSES -> List.of(MORTALITY);
      case IDENTIFIABILITY_TREND -> List.of(MORTALITY_TREND, IDENTIFIABILITY);
      case MORTALITY_CLASSES_TREND -> List.of(MORTALITY_TREND, MORTALITY_CLASSES);
      case BOTH_CLASSES -> List.of(IDENTIFIABILITY, MORTALITY_CLASSES);
      case FULL -> List.of(IDENTIFIABILITY_TREND, MORTALITY_CLASSES_TREND, BOTH_CLASSES);
    };
  }

  private Model model(Catalogue catalogue, List<Model> earlier) {
    Model.Builder builder = Model.named(title());
    terms.forEach(term -> builder.parameter(term.parameter(catalogue.occasions())));
    builder.derive("N", "animals", Range.POSITIVE, values -> population(values).size(catalogue));
    if (has(Term.EXTRA_MORTALITY)) {
      builder.derive(
          Term.MORTALITY_B.title(),
          catalogue.occasions().rateUnit(),
          Range.RATE,
          values -> population(values).mortalityB());
    }
    if (has(Term.SHARE_OF_NEW)) {
      builder.derive(
          Term.SHARE.title(),
          "",
          Range.PROBABILITY,
          values -> population(values).share());
    }
    for (PopulationModel smaller : nested()) {
      builder.nests(earlier.get(smaller.ordinal()), fit -> {
        Population population = smaller.population(fit.values());
        return terms.stream().mapToDouble(term -> term.valueIn(population)).toArray();
      });
    }
    return builder.likelihoodWithGradient(
        (values, gradient) -> logLikelihood(catalogue, population(values), gradient));
  }

  private double logLikelihood(Catalogue catalogue, Population population, double[] gradient) {
    double[] efforts = population.efforts(catalogue);
    Evaluation evaluation = Evaluation.of(catalogue, population.classes(efforts, hasTwoClasses()));
    ClassLikelihood.Slope a = evaluation.slopes().get(0);
    ClassLikelihood.Slope b = hasTwoClasses()
        ? evaluation.slopes().get(1)
        : new ClassLikelihood.Slope(0, new double[efforts.length]);
    double[] times = catalogue.occasions().times();
    double busiest = times[population.busiest(catalogue)];
    double byChance = 0;
    double byRatio = 0;
    double byTrend = 0;
    for (int j = 1; j < efforts.length; j++) {
      double both = efforts[j] * (a.p()[j] + population.ratio() * b.p()[j]);
      byChance += both;
      byRatio += efforts[j] * b.p()[j];
      byTrend += both * (busiest - times[j]);
    }
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] = switch (terms.get(k)) {
        case MORTALITY -> a.mortality() + b.mortality();
        case MORTALITY_A -> a.mortality() + (has(Term.EXTRA_MORTALITY) ? b.mortality() : 0);
        case MORTALITY_B, EXTRA_MORTALITY -> b.mortality();
        case TREND -> population.highestChance() * byTrend;
        case SHARE, SHARE_OF_NEW -> evaluation.byShare();
        case RATIO -> population.highestChance() * byRatio;
        case HIGHEST_CHANCE -> byChance;
      };
    }
    return evaluation.logLikelihood();
  }
}
