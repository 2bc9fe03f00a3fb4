package org.resight.estimator.tagmovement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.resight.api.Option;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.data.Records;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.RandomStream;

class LikelihoodTest {
  /** Two areas and two steps, small enough to work out by hand. */
  private static final Settings TINY = Fixtures.with(
      Settings.EMPTY,
      "releases",
      "group,area,time,count G,A,1,100",
      "recoveries",
      "group,area,time,count G,A,1,9 G,A,2,5 G,B,2,2",
      "effort",
      "area,time,effort A,1,1 A,2,2");

  private static final Map<String, Double> VALUES = Map.of(
      "p[A>A]",
      0.5,
      "p[A>B]",
      0.2,
      "q[A]",
      0.1,
      "q[B]",
      0.3,
      "overdispersion",
      0.5,
      "shedding",
      0.2,
      "initial-shedding",
      0.1);

  private static double at(Settings settings, Map<String, Double> values, String... options) {
    Model model = Fixtures.fits(settings, options).get(0).model();
    return model
        .likelihood()
        .logLikelihood(model.parameters().stream()
            .mapToDouble(p -> values.getOrDefault(p.name(), 0.25))
            .toArray());
  }

  private static double poisson(int count, double mean) {
    return count * Math.log(mean) - mean - Gamma.logGamma(count + 1);
  }

  private static double negativeBinomial(int count, double mean) {
    return Gamma.logGamma(count + 2)
        - Gamma.logGamma(count + 1)
        + 2 * Math.log(2 / (2 + mean))
        + count * Math.log(mean / (2 + mean));
  }

  /** Of 100, 10 are caught at once; of the other 90, 45 stay and 9 are caught, and 18 move and 5.4 are caught. */
  @Test
  void eachErrorEqualsItsFormula() {
    assertEquals(poisson(9, 10) + poisson(5, 9) + poisson(2, 5.4), at(TINY, VALUES), 1e-10);
    assertEquals(
        negativeBinomial(9, 10) + negativeBinomial(5, 9) + negativeBinomial(2, 5.4),
        at(TINY, VALUES, "error", "negative-binomial"),
        1e-10);
    double arrangements = Gamma.logGamma(101)
        - Gamma.logGamma(10)
        - Gamma.logGamma(6)
        - Gamma.logGamma(3)
        - Gamma.logGamma(85);
    assertEquals(
        arrangements
            + 9 * Math.log(0.1)
            + 5 * Math.log(0.09)
            + 2 * Math.log(0.054)
            + 84 * Math.log(0.756),
        at(TINY, VALUES, "error", "multinomial"),
        1e-10);
  }

  @Test
  void unfittedCellsStillRemoveAnimals() {
    double later = poisson(5, 9) + poisson(2, 5.4);
    assertEquals(later, at(TINY, VALUES, "min-lag", "1"), 1e-10);
    assertEquals(
        later,
        at(TINY, VALUES, "recoveries", "group,area,time,count G,A,1,NA G,A,2,5 G,B,2,2"),
        1e-10);
    assertEquals(poisson(9, 10), at(TINY, VALUES, "max-lag", "0"), 1e-10);
  }

  @Test
  void knownLossesScaleTheRecoveriesButNotTheCatch() {
    double share = 0.5 * 0.8 * 0.9;
    assertEquals(
        poisson(9, 10 * share) + poisson(5, 9 * share * 0.75) + poisson(2, 5.4 * share * 0.75),
        at(
            TINY,
            VALUES,
            "reporting-rate",
            "0.5",
            "tagging-mortality",
            "0.2",
            "initial-shedding",
            "0.1",
            "shedding",
            "0.25"),
        1e-10);
  }

  @Test
  void doubleTagsAreShedIndependently() {
    Settings doubles = Fixtures.with(
        TINY, "releases", "group,area,time,count,tags-carried G,A,1,100,2", "max-lag", "0");
    assertEquals(poisson(9, 10 * 0.99), at(doubles, VALUES, "initial-shedding", "0.1"), 1e-10);
    assertEquals(
        poisson(2, 10 * 0.18) + poisson(7, 10 * 0.81),
        at(doubles, VALUES, "recoveries", "group,area,time,count,tags-carried G,A,1,2,1 G,A,1,7,2"),
        1e-10);
  }

  @Test
  void laterReleasesJoinTheirGroup() {
    assertEquals(
        poisson(9, 10) + poisson(5, 9) + poisson(2, 5.4 + 3),
        at(TINY, VALUES, "releases", "group,area,time,count G,B,2,10 G,A,1,100"),
        1e-10);
  }

  @Test
  void theSeasonOfAStepGovernsTheMoveOutOfIt() {
    Map<String, Double> values =
        Map.of("p[A>A|wet]", 0.5, "p[A>B|wet]", 0.2, "q[A]", 0.1, "q[B]", 0.3);
    assertEquals(at(TINY, VALUES), at(TINY, values, "seasons", "wet,dry"), 1e-10);
    Settings dated = Fixtures.with(
        Settings.EMPTY,
        "releases",
        "group,area,time,count G,A,2001-03-09,100",
        "recoveries",
        "group,area,time,count G,A,2001-03-10,4 G,A,2001-03-31,5 G,A,2001-04-01,5 G,B,2001-04-20,2",
        "effort",
        "area,time,effort A,2001-03-01,1 A,2001-04-01,1.5 A,2001-04-02,0.5");
    assertEquals(at(TINY, VALUES), at(dated, values, "seasons", "dry,dry,wet,dry"), 1e-10);
  }

  @Test
  void gridFollowsEquation13() {
    Settings grid =
        Fixtures.with(TINY, "squares", "area,east,north A,1,1 B,1,2", "catchability", "area");
    Map<String, Double> values = Map.of(
        "survival",
        0.8,
        "d",
        0.1,
        "d[north]",
        0.3,
        "d[east]",
        0.1,
        "d[south]",
        0.0,
        "d[west]",
        0.0,
        "q[A]",
        0.1,
        "q[B]",
        0.3);
    double first = poisson(9, 10);
    assertEquals(
        first + poisson(5, 72 * 0.6 * 0.2) + poisson(2, 7.2 * 0.3),
        at(grid, values, "models", "grid-diffusion"),
        1e-10);
    assertEquals(
        first + poisson(5, 72 * 0.9 * 0.2) + poisson(2, 7.2 * 0.3),
        at(grid, values, "models", "grid-diffusion", "edges", "closed"),
        1e-10);
    assertEquals(
        first + poisson(5, 72 * 0.6 * 0.2) + poisson(2, 21.6 * 0.3),
        at(grid, values, "models", "grid-directional"),
        1e-10);
  }

  @Test
  void adjointGradientIsRightWithEveryExtensionAtOnce() {
    Settings settings = Fixtures.with(
        Fixtures.simulate(
                1, "design", "grid", "groups", "4", "steps", "6", "released", "2000", "shed", "0.1")
            .settings(),
        "releases",
        "group,area,time,count,tags-carried,size-class G1,A1,1,2000,2,s G2,A2,1,2000,2,l G3,A3,2,2000,2,s G4,A4,3,2000,2,l G5,A1,2,9,1,l",
        "squares",
        "area,east,north,region A1,1,1,S A2,2,1,S A3,1,2,N A4,2,2,N",
        "by-size",
        "true",
        "by-region",
        "true",
        "seasons",
        "a,b",
        "reporting-rate",
        "0.9");
    Settings estimated = Settings.EMPTY;
    for (Option<Records> input : new TagMovementEstimator().declaration().inputs()) {
      estimated = estimated.with(input, settings.get(input));
    }
    List<Fit> fits = new ArrayList<>(
        Fixtures.fits(settings, "models", "markov,grid-directional", "error", "negative-binomial"));
    fits.addAll(Fixtures.fits(
        estimated, "error", "multinomial", "edges", "closed", "catchability", "region"));
    fits.addAll(Fixtures.fits(
        Fixtures.with(TINY, "releases", "group,area,time,count,tags-carried G,A,1,100,2"),
        "shedding",
        "0.1"));
    assertEquals(5, fits.size());
    for (Fit fit : fits) {
      assertTrue(
          fit.model().gradientError(RandomStream.of(2, 0)) < 1e-4, fit.model().name());
    }
  }

  @Test
  void aWeightOfTwoEqualsTwoCopies() {
    Run run = Run.of(new TagMovementEstimator(), TINY);
    StudyReader reader = new StudyReader(run);
    TagModel model =
        new TagModel(reader.study(), reader.movements().get(0), Optional.empty(), TINY);
    Model twice = model.of(new Sample(reader.study().groups(), new int[] {2}), Optional.empty());
    double[] values = twice.parameters().stream()
        .mapToDouble(p -> VALUES.getOrDefault(p.name(), 0.25))
        .toArray();
    assertEquals(2 * at(TINY, VALUES), twice.likelihood().logLikelihood(values), 1e-10);
    assertTrue(twice.gradientError(RandomStream.of(3, 0)) < 1e-4);
  }
}
