package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.data.Period;
import org.resight.inference.Likelihood;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** Eqs 1-11 of Whitehead and Gero (2014), with the gradient. Without a fifth value there is no trend. */
final class SocialLikelihood implements Likelihood.WithGradient {
  private static final int MORTALITY = 0;
  private static final int SWITCHING = 1;
  private static final int F = 2;
  private static final int G = 3;
  private static final int TREND = 4;
  private static final int PARAMETERS = 5;

  private final Society society;

  // With no switch seen, g = 0 fits as well as no switching, and would make any share of the deaths
  // switches. g is then held at 1, which leaves the maximum as it is and mortality determined.
  private final boolean switchSeen;

  // Eq. 1 is a product, so the spells that end with the same associates need only these totals.
  private final int[] foundByEffort;
  private final double yearsTogether;
  private final double daysMissed;
  private final int[] otherSpells;

  SocialLikelihood(Society society) {
    this.society = society;
    switchSeen = society.hasSwitches();
    List<Spell> spells = society.spells();
    foundByEffort = new int[(int) Period.YEAR.days() + 2];
    IntStream.Builder others = IntStream.builder();
    double years = 0;
    double days = 0;
    for (int i = 0; i < spells.size(); i++) {
      Spell spell = spells.get(i);
      int[] efforts = spell.efforts();
      int count = society.count(i);
      if (spell.ending() == Spell.Ending.SAME_ASSOCIATES) {
        foundByEffort[efforts[efforts.length - 1]] += count;
        years += count * (society.time(spell.to()) - society.time(spell.from()));
        for (int step = 0; step < efforts.length - 1; step++) {
          days += (double) count * efforts[step];
        }
      } else if (count > 0 && efforts.length > 0) {
        others.add(i);
      }
    }
    yearsTogether = years;
    daysMissed = days;
    otherSpells = others.build().toArray();
  }

  /** Returns the models {@code sociality} and {@code sociality-trend}. */
  static List<Model> models(Society society) {
    SocialLikelihood likelihood = new SocialLikelihood(society);
    double span = society.time(society.occasions() - 1);
    Model steady = common("sociality", span).likelihoodWithGradient(likelihood);
    return List.of(
        steady,
        common("sociality-trend", span)
            .parameter(Parameter.real("trend", "per year", 0, 2 / span))
            .nests(steady, Map.of("trend", 0.0))
            .likelihoodWithGradient(likelihood));
  }

  private static Model.Builder common(String name, double span) {
    return Model.named(name)
        .parameter(Parameter.of("mortality", "per year", Range.RATE, 0.5 / span))
        .parameter(Parameter.of("switching", "per year", Range.RATE, 0.5 / span))
        .parameter(Parameter.of("f", "per day", Range.PROBABILITY, 0.3))
        .parameter(Parameter.of("g", "", Range.PROBABILITY, 0.6));
  }

  @Override
  public double logLikelihood(double[] values, double[] gradient) {
    double[] slope = new double[PARAMETERS];
    Recursion recursion = new Recursion(values);
    double sum = withSameAssociates(values, recursion, slope);
    for (int spell : otherSpells) {
      sum += recursion.add(society.spells().get(spell), society.count(spell), slope);
    }
    if (!switchSeen) {
      slope[G] = 0;
    }
    System.arraycopy(slope, 0, gradient, 0, gradient.length);
    return sum;
  }

  private double withSameAssociates(double[] values, Recursion recursion, double[] slope) {
    double sum = -(values[MORTALITY] + values[SWITCHING]) * yearsTogether;
    slope[MORTALITY] -= yearsTogether;
    slope[SWITCHING] -= yearsTogether;
    double logMiss = Math.log1p(-values[F]);
    if (daysMissed > 0) {
      sum += daysMissed * logMiss;
      slope[F] -= daysMissed / (1 - values[F]);
    }
    for (int effort = 1; effort < foundByEffort.length; effort++) {
      if (foundByEffort[effort] > 0) {
        double found = -Math.expm1(effort * logMiss);
        sum += foundByEffort[effort] * Math.log(found);
        slope[F] += foundByEffort[effort] * effort * recursion.missed[effort - 1] / found;
      }
    }
    return sum;
  }

  /** The chances that an animal is with its associates, has switched or is dead, and has not been seen. */
  private final class Recursion {
    // (1 - f)^effort is kept itself, because 1 - P cancels to zero on real effort.
    private final double[] missed = new double[foundByEffort.length];
    private final double[] survival = new double[society.occasions()];
    private final double[] staying = new double[society.occasions()];
    private final double[] relativeEffort = new double[society.occasions()];
    private final double g;
    private final double busiestTime;
    private final double[] togetherSlope = new double[PARAMETERS];
    private final double[] switchedSlope = new double[PARAMETERS];
    private final double[] deadSlope = new double[PARAMETERS];
    private double together;
    private double switched;
    private double dead;

    Recursion(double[] values) {
      g = switchSeen ? values[G] : 1;
      missed[0] = 1;
      for (int effort = 1; effort < missed.length; effort++) {
        missed[effort] = missed[effort - 1] * (1 - values[F]);
      }
      double trend = values.length > TREND ? values[TREND] : 0;
      double[] logs = new double[survival.length];
      Arrays.setAll(logs, y -> Math.log(society.accompanied(y)) - trend * society.time(y));
      int busiest = 0;
      for (int y = 1; y < logs.length; y++) {
        busiest = logs[y] > logs[busiest] ? y : busiest;
        survival[y] = Math.exp(-values[MORTALITY] * interval(y));
        staying[y] = Math.exp(-values[SWITCHING] * interval(y));
      }
      double most = logs[busiest];
      Arrays.setAll(relativeEffort, y -> Math.exp(logs[y] - most));
      busiestTime = society.time(busiest);
    }

    /** Returns the log-likelihood of so many equal spells, and adds its derivatives to {@code slope}. */
    double add(Spell spell, int count, double[] slope) {
      together = 1;
      switched = 0;
      dead = 0;
      Arrays.fill(togetherSlope, 0);
      Arrays.fill(switchedSlope, 0);
      Arrays.fill(deadSlope, 0);
      boolean found = spell.ending() == Spell.Ending.OTHER_ASSOCIATES;
      for (int y = spell.from() + 1; y <= spell.to(); y++) {
        dieOrSwitch(y);
        missWithAssociates(spell.efforts()[y - spell.from() - 1]);
        observeElsewhere(y, found && y == spell.to());
      }
      double probability = found ? switched : together + switched + dead;
      double weight = count / probability;
      for (int k = 0; k < PARAMETERS; k++) {
        slope[k] += weight * (switchedSlope[k] + (found ? 0 : togetherSlope[k] + deadSlope[k]));
      }
      return count * Math.log(probability);
    }

    private void dieOrSwitch(int y) {
      double s = survival[y];
      double stay = staying[y];
      for (int k = 0; k < PARAMETERS; k++) {
        deadSlope[k] += (1 - s) * (togetherSlope[k] + switchedSlope[k]);
        switchedSlope[k] = s * (switchedSlope[k] + (1 - stay) * togetherSlope[k]);
        togetherSlope[k] *= s * stay;
      }
      dead += (1 - s) * (together + switched);
      switched = s * (switched + (1 - stay) * together);
      together *= s * stay;
      double years = interval(y);
      deadSlope[MORTALITY] += years * (together + switched);
      switchedSlope[MORTALITY] -= years * switched;
      togetherSlope[MORTALITY] -= years * together;
      switchedSlope[SWITCHING] += years * together;
      togetherSlope[SWITCHING] -= years * together;
    }

    private void missWithAssociates(int effort) {
      if (effort > 0) {
        for (int k = 0; k < PARAMETERS; k++) {
          togetherSlope[k] *= missed[effort];
        }
        togetherSlope[F] -= together * effort * missed[effort - 1];
        together *= missed[effort];
      }
    }

    private void observeElsewhere(int y, boolean seen) {
      double q = g * relativeEffort[y];
      double chance = seen ? q : 1 - q;
      for (int k = 0; k < PARAMETERS; k++) {
        switchedSlope[k] *= chance;
      }
      double byQ = seen ? switched : -switched;
      switchedSlope[G] += byQ * relativeEffort[y];
      switchedSlope[TREND] += byQ * q * (busiestTime - society.time(y));
      switched *= chance;
    }

    private double interval(int y) {
      return society.time(y) - society.time(y - 1);
    }
  }
}
