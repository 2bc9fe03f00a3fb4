package org.resight.estimator.mixture;

import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** A parameter that some of the nine models have. */
enum Term {
  MORTALITY("mortality"),
  MORTALITY_A("mortality[A]"),
  MORTALITY_B("mortality[B]"),
  /** Where only mortality differs, class B is the shorter-lived by this much. */
  EXTRA_MORTALITY("extra-mortality"),
  TREND("trend"),
  /** Where the classes are equally identifiable, their shares of the population and of new animals are one. */
  SHARE("share"),
  RATIO("ratio"),
  SHARE_OF_NEW("share-of-new"),
  HIGHEST_CHANCE("p-max");

  private final String title;

  Term(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  Parameter parameter(Occasions occasions) {
    return switch (this) {
      case MORTALITY, MORTALITY_A, MORTALITY_B, EXTRA_MORTALITY ->
        Parameter.of(title, occasions.rateUnit(), Range.RATE, 1 / occasions.span());
      case TREND -> Parameter.real(title, occasions.rateUnit(), 0, 1 / occasions.span());
      case SHARE, SHARE_OF_NEW, RATIO, HIGHEST_CHANCE ->
        Parameter.of(title, "", Range.PROBABILITY, 0.5);
    };
  }

  double valueIn(Population population) {
    return switch (this) {
      case MORTALITY, MORTALITY_A -> population.mortalityA();
      case MORTALITY_B -> population.mortalityB();
      case EXTRA_MORTALITY -> population.mortalityB() - population.mortalityA();
      case TREND -> population.trend();
      case SHARE, SHARE_OF_NEW -> population.shareOfNew();
      case RATIO -> population.ratio();
      case HIGHEST_CHANCE -> population.highestChance();
    };
  }
}
