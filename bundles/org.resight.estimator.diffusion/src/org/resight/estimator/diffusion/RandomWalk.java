package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.data.InputException;
import org.resight.inference.ChiSquare;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/**
 * The summed likelihood of a random walk, eqs 20-25. With {@code k = exp(-r² / 4Dτ) / 4πDτ}, the
 * share of a later set that comes from an earlier one is {@code nᵢk / (density + nᵢk)}: a logistic
 * function of {@code log(nᵢk / density)}, which never underflows.
 */
final class RandomWalk {
  static final String NAME = "random-walk";
  static final String RATE = "D";
  static final String DENSITY = "density";

  private static final int STARTS = 4;
  private static final double NEGLIGIBLE_LOG = -45;
  private static final int DISTANCE_CLASSES = 24;
  private static final double CLASSES_PER_UNIT = 4;
  private static final double STRAINED = 0.9;
  private static final double FEW_REIDENTIFICATIONS = 20;

  /** The log odds that an animal of the later set was in the earlier one. */
  private record Odds(double perSpread, double offset) {
    static Odds at(double rate, double density) {
      return new Odds(1 / (4 * rate), Math.log(4 * Math.PI * rate) + Math.log(density));
    }

    double scaled(Pairs.Terms terms, int i) {
      return terms.spread()[i] * perSpread;
    }

    double log(Pairs.Terms terms, int i) {
      return terms.logSupply()[i] - scaled(terms, i) - offset;
    }

    double share(Pairs.Terms terms, int i) {
      return 1 / (1 + Math.exp(-log(terms, i)));
    }
  }

  /** A log-likelihood and its derivatives by the logarithms of the parameters. */
  private record Sum(double value, double byRate, double byDensity) {}

  private final boolean binomial;
  private final String rateUnit;
  private final String densityUnit;

  RandomWalk(ErrorModel error, Sets sets) {
    binomial = error == ErrorModel.BINOMIAL;
    rateUnit = sets.distanceUnit() + "²/" + sets.timeUnit();
    densityUnit = "animals/" + sets.distanceUnit() + "²";
  }

  static Fit fitOf(Map<String, Fit> fits) {
    return fits.values().stream()
        .findFirst()
        .orElseThrow(() -> new InputException("The random walk could not be fitted."));
  }

  String rateUnit() {
    return rateUnit;
  }

  String densityUnit() {
    return densityUnit;
  }

  Model model(List<Pairs> intervals) {
    return model(intervals, STARTS);
  }

  Model model(List<Pairs> intervals, int starts) {
    double rate = startingRate(intervals);
    return Model.named(NAME)
        .parameter(Parameter.of(RATE, rateUnit, Range.POSITIVE, rate))
        .parameter(
            Parameter.of(DENSITY, densityUnit, Range.POSITIVE, startingDensity(intervals, rate)))
        .starts(starts)
        .likelihoodWithGradient(
            (values, gradient) -> logLikelihood(intervals, values[0], values[1], gradient));
  }

  /** Returns the model with a known density; {@code possibleRate} is a rate that goes with it. */
  Model modelAtDensity(List<Pairs> intervals, double density, double possibleRate) {
    double own = startingRate(intervals);
    boolean possible = Double.isFinite(logLikelihood(intervals, own, density, new double[2]));
    return Model.named(NAME)
        .parameter(Parameter.of(RATE, rateUnit, Range.POSITIVE, possible ? own : possibleRate))
        .starts(1)
        .likelihoodWithGradient((values, gradient) -> {
          double[] both = new double[2];
          double value = logLikelihood(intervals, values[0], density, both);
          gradient[0] += both[0];
          return value;
        });
  }

  /** Returns Pearson's dispersion of the animals in common, in classes of lag interval and {@code r² / 4Dτ}. */
  double dispersion(List<Pairs> intervals, Fit fit) {
    Odds odds = Odds.at(fit.values()[0], fit.values()[1]);
    double[] observed = new double[intervals.size() * DISTANCE_CLASSES];
    double[] expected = new double[observed.length];
    int first = 0;
    for (Pairs pairs : intervals) {
      Pairs.Terms shared = pairs.shared();
      for (int i = 0; i < shared.size(); i++) {
        int at = first + distanceClass(odds.scaled(shared, i));
        observed[at] += shared.weight()[i];
        if (binomial) {
          expected[at] += shared.weight()[i] * Math.exp(shared.factor()[i]) * odds.share(shared, i);
        }
      }
      Pairs.Terms exposed = pairs.exposed();
      for (int i = 0; i < exposed.size(); i++) {
        expected[first + distanceClass(odds.scaled(exposed, i))] +=
            exposed.weight()[i] * exposed.factor()[i] * odds.share(exposed, i);
      }
      first += DISTANCE_CLASSES;
    }
    return ChiSquare.dispersion(observed, expected, 2);
  }

  /** Returns what this model in particular can get wrong on these data. */
  List<String> cautions(List<Pairs> intervals, Fit fit) {
    List<String> cautions = new ArrayList<>();
    Odds odds = Odds.at(fit.values()[0], fit.values()[1]);
    long shared =
        Math.round(intervals.stream().mapToDouble(Pairs::reidentifications).sum());
    if (shared < FEW_REIDENTIFICATIONS) {
      cautions.add("The fit rests on only " + shared
          + (shared == 1 ? " re-identification" : " re-identifications")
          + ", so D and density are very uncertain.");
    }
    if (intervals.stream().noneMatch(pairs -> pairs.meanSquare() > 0)) {
      cautions.add(
          "No animal was identified again at another position. Either the animals move less "
              + "than the positions can show, or only one place was searched: D and density cannot be estimated.");
    } else if (largestExposed(intervals, terms -> i -> odds.scaled(terms, i)) < 1) {
      cautions.add(
          "Animals spread farther than the distances between the identifications, even at the "
              + "shortest lags, so D is poorly determined. Search a wider area, or at shorter intervals.");
    }
    if (binomial
        && largestExposed(intervals, terms -> i -> terms.factor()[i] * odds.share(terms, i))
            > STRAINED) {
      cautions.add(
          "The binomial model gives some animals a chance near 1 of being identified again, as "
              + "happens when a small set is followed by a large one close by. Those few pairs hold the "
              + "estimates in place: compare with " + DiffusionEstimator.ERROR + " poisson.");
    }
    return cautions;
  }

  private double logLikelihood(
      List<Pairs> intervals, double rate, double density, double[] gradient) {
    Odds odds = Odds.at(rate, density);
    double value = 0;
    for (Pairs pairs : intervals) {
      for (Sum sum : List.of(shared(pairs.shared(), odds), exposed(pairs.exposed(), odds))) {
        value += sum.value();
        gradient[0] += sum.byRate() / rate;
        gradient[1] += sum.byDensity() / density;
      }
    }
    return value;
  }

  private Sum shared(Pairs.Terms terms, Odds odds) {
    double value = 0;
    double byRate = 0;
    double byDensity = 0;
    for (int i = 0; i < terms.size(); i++) {
      double x = odds.log(terms, i);
      double small = Math.exp(-Math.abs(x));
      double log = terms.factor()[i] + Math.min(x, 0) - Math.log1p(small);
      // Eq. 23 can exceed 1, and a probability earns nothing by that.
      if (!binomial || log < 0) {
        double slope = terms.weight()[i] * (x > 0 ? small : 1) / (1 + small);
        value += terms.weight()[i] * log;
        byRate += slope * (odds.scaled(terms, i) - 1);
        byDensity -= slope;
      }
    }
    return new Sum(value, byRate, byDensity);
  }

  private Sum exposed(Pairs.Terms terms, Odds odds) {
    double value = 0;
    double byRate = 0;
    double byDensity = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (odds.log(terms, i) > NEGLIGIBLE_LOG) {
        double share = odds.share(terms, i);
        double chance = terms.factor()[i] * share;
        double slope = -terms.weight()[i] * chance * (1 - share);
        if (binomial) {
          value += terms.weight()[i] * Math.log1p(-chance);
          slope /= 1 - chance;
        } else {
          value -= terms.weight()[i] * chance;
        }
        byRate += slope * (odds.scaled(terms, i) - 1);
        byDensity -= slope;
      }
    }
    return new Sum(value, byRate, byDensity);
  }

  /** The estimate if effort were everywhere the same. */
  private static double startingRate(List<Pairs> intervals) {
    double spread = 0;
    double animals = 0;
    for (Pairs pairs : intervals) {
      for (int i = 0; i < pairs.shared().size(); i++) {
        spread += pairs.shared().weight()[i] * pairs.shared().spread()[i];
      }
      animals += pairs.reidentifications();
    }
    return spread > 0 ? spread / (4 * animals) : 1;
  }

  /** The density that would give as many animals in common as there were, and no probability above a half. */
  private double startingDensity(List<Pairs> intervals, double rate) {
    Odds odds = Odds.at(rate, 1);
    double expected = 0;
    double animals = 0;
    double least = 0;
    for (Pairs pairs : intervals) {
      Pairs.Terms terms = pairs.exposed();
      for (int i = 0; i < terms.size(); i++) {
        double each = terms.factor()[i] * Math.exp(odds.log(terms, i));
        expected += terms.weight()[i] * each;
        least = binomial ? Math.max(least, 2 * each) : 0;
      }
      animals += pairs.reidentifications();
    }
    double density = Math.max(least, expected / animals);
    return density > Double.MIN_NORMAL && Double.isFinite(density) ? density : 1 / rate;
  }

  private static int distanceClass(double scaled) {
    return (int) Math.min(DISTANCE_CLASSES - 1, scaled * CLASSES_PER_UNIT);
  }

  private static double largestExposed(
      List<Pairs> intervals, Function<Pairs.Terms, IntToDoubleFunction> measure) {
    return intervals.stream()
        .map(Pairs::exposed)
        .flatMapToDouble(
            terms -> IntStream.range(0, terms.size()).mapToDouble(measure.apply(terms)))
        .max()
        .orElse(0);
  }
}
