package org.resight.estimator.density;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.AreaUnit;
import org.resight.data.InputException;
import org.resight.data.LengthUnit;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Term;

/** What the user can set. */
final class DensityOptions {
  /** How detection covariates are chosen. */
  enum CovariateSelection {
    BIC,
    AIC,
    NONE
  }

  /** How terms of the encounter model are chosen. */
  enum TermSelection {
    NONE,
    QBIC,
    QAIC
  }

  /** How the expected size of a group is estimated. */
  enum GroupSize {
    MEAN,
    REGRESSION
  }

  static final Option<Records> DATA = Option.data(
      "data",
      "A Distance flat file: a row for each sighting, and one without a distance for each transect that had none.",
      Survey.FLAT_FILE);
  static final Option<Records> SIGHTINGS = Option.data(
      "sightings",
      "The sighted groups, one a row, in place of a flat file. Sample.Label joins them to the segments.",
      Survey.SIGHTINGS);
  static final Option<Records> SEGMENTS = Option.data(
      "segments",
      "Every stretch of line searched, one a row, with any covariates.",
      Survey.SEGMENTS);
  static final Option<Records> GRID = Option.data(
      "grid",
      "The cells in which density is predicted, each with its area and the formula's covariates.",
      Survey.GRID);
  static final Option<LengthUnit> DISTANCE_UNIT = Option.choice(
          "distance-unit",
          "The unit of the perpendicular distances. Units are never guessed, so those of effort and area are needed too.",
          List.of(LengthUnit.values()),
          LengthUnit::toString)
      .required();
  static final Option<LengthUnit> EFFORT_UNIT = Option.choice(
          "effort-unit", "The unit of Effort.", List.of(LengthUnit.values()), LengthUnit::toString)
      .required();
  static final Option<AreaUnit> AREA_UNIT = Option.choice(
      "area-unit",
      "The unit of the areas of strata and grid cells, and of density. If the data have no areas, density is per km2 unless told.",
      List.of(AreaUnit.values()),
      AreaUnit::toString);
  static final Option<Double> TRUNCATION = Option.positive(
      "truncation",
      "The largest distance that is used, in the distance unit; the largest seen unless told. With covariates it applies to the adjusted distances.");
  static final Option<Key> KEY = Option.choice(
      "key", "The shape of the detection function; chosen by AIC unless told.", Key.class);
  static final Option<Integer> ADJUSTMENTS = Option.integer(
          "adjustments",
          "The most cosine terms to add to each key. They are added while they lower AIC.",
          0,
          5)
      .byDefault(0);
  static final Option<Formula> COVARIATES = formula(
      "covariates",
      "What may change how far groups are seen, for the Beavers-Ramsey adjustment.",
      "columns such as beaufort + factor(observer) + log(size)");
  static final Option<CovariateSelection> COVARIATE_SELECTION = Option.choice(
          "covariate-selection",
          "The criterion that chooses among the detection covariates; none keeps them all.",
          CovariateSelection.class)
      .byDefault(CovariateSelection.BIC);
  static final Option<GroupSize> GROUP_SIZE = Option.choice(
          "group-size",
          "How the expected size of a group is found. The regression corrects for large groups being seen farther away.",
          GroupSize.class)
      .byDefault(GroupSize.MEAN);
  static final Option<Integer> BINS = Option.integer(
      "bins",
      "The number of bars in the histogram and cells in its chi-square test. It does not affect the fit.",
      2,
      100);
  static final Option<Formula> FORMULA = formula(
      "formula",
      "The terms of the encounter model: x, factor(x), s(x, df), lo(x, span) and lo(x, y, span). A variable may be log(x), sqrt(x) or scale(x).",
      "terms such as lo(longitude, latitude) + s(depth, 4)");
  static final Option<Boolean> SPAN_SEARCH = Option.flag(
      "span-search",
      "Chooses by BIC, from 1, 1/2, 1/3 and so on, the span of every loess term that does not state one.");
  static final Option<TermSelection> SELECT = Option.choice(
          "select",
          "The criterion by which terms are added and dropped stepwise, starting from the formula.",
          TermSelection.class)
      .byDefault(TermSelection.NONE);
  static final Option<Formula> CANDIDATES = formula(
      "candidates",
      "The terms that stepwise selection may add; unless told, a loess surface for each pair of the formula's numeric columns.",
      "terms such as lo(month, latitude) + s(depth, 4)");
  static final Option<String> BY = Option.text(
      "by",
      "The column for each of whose values the grid is predicted; month unless told, if the formula or the grid has it.");

  static final List<Option<?>> ALL = List.of(
      DATA,
      SIGHTINGS,
      SEGMENTS,
      GRID,
      DISTANCE_UNIT,
      EFFORT_UNIT,
      AREA_UNIT,
      TRUNCATION,
      KEY,
      ADJUSTMENTS,
      COVARIATES,
      COVARIATE_SELECTION,
      GROUP_SIZE,
      BINS,
      FORMULA,
      SPAN_SEARCH,
      SELECT,
      CANDIDATES,
      BY);

  private static final int MOST_COVARIATES = 8;

  private DensityOptions() {}

  private static Option<Formula> formula(String name, String help, String expected) {
    return Option.parsed(
        name,
        help,
        expected,
        text -> Optional.of(text).filter(line -> !line.isEmpty()).map(Formula::parse),
        Formula::toString);
  }

  /** Refuses options that do not go together. */
  static void check(Settings settings) {
    List<Term> covariates = settings.find(COVARIATES).orElse(Formula.CONSTANT).terms();
    require(
        covariates.stream().allMatch(Term.Linear.class::isInstance),
        COVARIATES + " takes columns and factors, but no smooth terms.");
    require(
        covariates.size() <= MOST_COVARIATES,
        COVARIATES + " takes at most " + MOST_COVARIATES + " covariates.");
    boolean selects = settings.get(SELECT) != TermSelection.NONE;
    require(!selects || settings.has(FORMULA), SELECT + " needs a " + FORMULA + " to start from.");
    require(
        selects || !settings.has(CANDIDATES), CANDIDATES + " needs " + SELECT + " qbic or qaic.");
    require(
        !settings.get(SPAN_SEARCH)
            || settings.find(FORMULA).filter(Formula::hasOpenSpan).isPresent(),
        SPAN_SEARCH + " needs a " + FORMULA + " with a lo() term that does not state its span.");
    require(
        !settings.has(SharedOptions.PERIOD),
        SharedOptions.PERIOD
            + " does not apply to a transect survey. To predict by month or year, put that column in the "
            + FORMULA + " and name it with " + BY + ".");
    require(
        !keys(settings).isEmpty(),
        SharedOptions.MODELS + " must name a detection model, "
            + settings
                .find(KEY)
                .map(key -> key + " as " + KEY + " does")
                .orElse("half-normal or hazard-rate")
            + ".");
  }

  /** Returns the keys that both --key and --models allow. */
  static List<Key> keys(Settings settings) {
    return Stream.of(Key.values())
        .filter(key -> settings.find(KEY).orElse(key) == key)
        .filter(key -> settings
            .find(SharedOptions.MODELS)
            .map(names -> names.contains(key.toString()))
            .orElse(true))
        .toList();
  }

  static void require(boolean condition, String refusal) {
    if (!condition) {
      throw new InputException(refusal);
    }
  }
}
