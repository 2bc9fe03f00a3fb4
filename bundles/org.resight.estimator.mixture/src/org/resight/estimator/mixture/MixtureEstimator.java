package org.resight.estimator.mixture;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Findings;
import org.resight.inference.FittedModel;
import org.resight.inference.Inference;
import org.resight.inference.Uncertainty;
import org.resight.inference.Units;

/** Estimates population size, mortality and trend, allowing for two classes of animal. */
public final class MixtureEstimator implements Estimator {
  static final Option<Records> DATA = Option.data(
          "data",
          "The identifications, one a row, or capture histories such as a MARK .inp file.",
          Histories.LAYOUT,
          Sightings.LAYOUT)
      .required();
  static final Option<List<Double>> INTERVALS = Option.numbers(
      "intervals",
      "For capture histories, the times between successive occasions, as in 1,1,3. Rates are then per unit of these times.",
      1e-6,
      1e6);

  // What a reader wants comes first, and the terms of the search last.
  private static final List<String> ORDER = List.of(
      "N",
      "survival",
      "mortality",
      "mortality[A]",
      "mortality[B]",
      "trend",
      "p",
      "p[A]",
      "p[B]",
      "share",
      "ratio");
  private static final Citation PAPER = new Citation(
      "Gero, S., Gordon, J., Carlson, C., Evans, P. and Whitehead, H. 2007. Population estimate and inter-island movement of sperm whales, Physeter macrocephalus, in the Eastern Caribbean Sea. Journal of Cetacean Research and Management 9: 143-150.",
      "");
  private static final Citation PLEDGER = new Citation(
      "Pledger, S., Pollock, K. H. and Norris, J. L. 2003. Open capture-recapture models with heterogeneity: I. Cormack-Jolly-Seber model. Biometrics 59: 786-794.",
      "");

  @Override
  public Declaration declaration() {
    Declaration.Builder declaration = Declaration.of(
            "How large is the population, how fast do its animals die or leave, and is it growing? Two hidden classes of animal allow for some being identified more easily, or living longer, than others.")
        .options(DATA, INTERVALS)
        .cite(PAPER)
        .cite(PLEDGER);
    Stream.of(PopulationModel.values())
        .forEach(model -> declaration.model(model.title(), model.description()));
    Stream.of(CormackJollySeber.values())
        .forEach(model -> declaration.modelOnRequest(model.title(), model.description()));
    return declaration.build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new PopulationSimulator());
  }

  @Override
  public Result estimate(Run run) {
    Result.Builder result = Result.builder();
    Catalogue catalogue = Intake.catalogue(run, result);
    if (catalogue.releases() == 0) {
      throw new InputException(
          "No animal in " + run.get(DATA).source()
              + " was released before the last occasion, so there is nothing to estimate from. Check the histories and their frequencies.");
    }
    Trajectory trajectory = new Trajectory(catalogue.occasions(), run.models());
    Findings findings = run.infer(Inference.of(catalogue)
        .models(Structure::models)
        .usually(Uncertainty.PROFILE)
        .sampleSize(catalogue.individuals())
        .statistics(trajectory.quantities(), (any, fits) -> trajectory.values(fits))
        .units(new Units<>("individuals", catalogue.individuals(), catalogue::weighted))
        .simulator((fit, random) -> Structure.of(fit).redraw(catalogue, fit.values(), random)));
    result.rankedBy(findings.criterion().key());
    findings.models().forEach(model -> result.model(inReadingOrder(model)));
    Doubts.about(catalogue, findings).forEach(result::warning);
    findings.warnings().forEach(result::warning);
    Displays displays = new Displays(catalogue);
    findings.models().stream()
        .flatMap(model -> model.parameter("N").stream().map(size -> Map.entry(model, size)))
        .findFirst()
        .filter(best -> best.getValue().flags().isEmpty())
        .map(Map.Entry::getKey)
        .ifPresent(
            model -> displays.addPopulation(result, model.name(), trajectory.of(model, findings)));
    displays.addCounts(result, findings.best());
    return result.build();
  }

  private static FittedModel inReadingOrder(FittedModel model) {
    return model.withParameters(model.parameters().stream()
        .sorted(Comparator.comparingInt(estimate ->
            ORDER.contains(estimate.name()) ? ORDER.indexOf(estimate.name()) : ORDER.size()))
        .toList());
  }
}
