package org.resight.estimator.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;

/** What the user must know about a fit, beyond the flags of its parameters. */
final class Doubts {
  private static final int FEW_REIDENTIFICATIONS = 10;

  private Doubts() {}

  static List<String> about(Catalogue catalogue, Findings findings) {
    List<String> warnings = new ArrayList<>();
    long again = catalogue.identifications() - catalogue.individuals();
    if (again < FEW_REIDENTIFICATIONS) {
      warnings.add(
          again == 0
              ? "No animal was identified on more than one occasion, so neither population nor mortality can be estimated."
              : "The re-identifications number only " + again
                  + ", so the estimates are very rough and N tends to be too high.");
    }
    List<Structure> fitted =
        findings.fits().values().stream().map(Structure::of).toList();
    if (fitted.stream().anyMatch(CormackJollySeber.class::isInstance)) {
      Occasions occasions = catalogue.occasions();
      IntStream.range(1, occasions.count())
          .filter(j -> catalogue.identified(j) == 0)
          .findFirst()
          .ifPresent(j -> warnings.add("No animal was identified on occasion " + occasions.label(j)
              + ", yet the cjs models give every occasion the same p, as MARK does. If there was no fieldwork, remove such occasions from the histories and use "
              + MixtureEstimator.INTERVALS + "."));
      if (fitted.stream().anyMatch(PopulationModel.class::isInstance)) {
        warnings.add(
            "The models with an N take each occasion's effort from the data without paying a parameter for it, so their ranks against the cjs models are only a rough guide.");
      }
    }
    if (Structure.of(findings.best()) instanceof PopulationModel model && again > 0) {
      warnings.addAll(aboutPopulation(catalogue, model, findings));
    }
    return warnings;
  }

  private static List<String> aboutPopulation(
      Catalogue catalogue, PopulationModel model, Findings findings) {
    List<String> warnings = new ArrayList<>();
    Population population = model.population(findings.best().values());
    String name = "Model " + model.title();
    if (findings.best().value(Term.HIGHEST_CHANCE.title()) == 1) {
      Occasions occasions = catalogue.occasions();
      warnings.add(
          name + " has every animal" + (model.has(Term.RATIO) ? " of class A" : "")
              + " identified in "
              + occasions.unit() + " " + occasions.label(population.busiest(catalogue))
              + ", so N is the least that this count allows. If that is not credible, the population changed in a way that the model does not describe.");
    }
    if (model.hasTwoClasses()) {
      boolean corrected =
          findings.models().get(0).parameter("N").flatMap(Estimate::correction).isPresent();
      warnings.add(name
          + " takes new animals to be of class A equally often throughout, which is only roughly so. That biases its estimates, "
          + (model.has(Term.RATIO)
              ? "N and share often by a quarter or more,"
              : "share most of all,")
          + " however large the study, and the intervals do not allow for it. "
          + (corrected
              ? "Report the values corrected for bias."
              : "Measure and correct the bias with --uncertainty parametric."));
    }
    if (population.trend() < -Math.max(population.mortalityA(), population.mortalityB())) {
      warnings.add(
          name
              + " has the population shrinking faster than its animals die, which is impossible. Do not report its trend; the study may have narrowed to fewer animals.");
    }
    return warnings;
  }
}
