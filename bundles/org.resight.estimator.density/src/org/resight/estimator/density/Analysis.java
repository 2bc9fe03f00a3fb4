package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.Inference;
import org.resight.inference.Quantity;
import org.resight.inference.Uncertainty;
import org.resight.inference.Units;

/** One run: detection, then density by design and by model, with one resampling for them all. */
final class Analysis {
  private final Run run;
  private final Result.Builder result = Result.builder();
  private final Sample whole;
  private final DetectionModels models;
  private final DetectionFunction detection;
  private final boolean hasGrid;
  private final boolean sizesVary;
  private final boolean correctsSize;
  private final DesignEstimate design;

  Analysis(Run run) {
    this.run = run;
    hasGrid = run.find(DensityOptions.GRID).isPresent();
    DensityOptions.require(
        hasGrid || run.find(DensityOptions.BY).isEmpty(),
        DensityOptions.BY + " needs a " + DensityOptions.GRID + " to predict on.");
    SurveyData survey = new SurveyReader(run, result).read();
    DensityOptions.require(
        survey.sightings().size() >= Sample.FEWEST_SIGHTINGS,
        "A detection function needs at least " + Sample.FEWEST_SIGHTINGS + " sightings, but "
            + survey.sightings().source() + " has " + survey.sightings().size() + ".");
    whole =
        Sample.whole(survey, new Detectability(run, survey), run.find(DensityOptions.TRUNCATION));
    models = new DetectionModels(run, whole);
    detection = models.ranked().get(0);
    sizesVary = StatUtils.min(survey.sizes()) < StatUtils.max(survey.sizes());
    correctsSize =
        sizesVary && run.get(DensityOptions.GROUP_SIZE) == DensityOptions.GroupSize.REGRESSION;
    design = new DesignEstimate(whole, detection, correctsSize);
  }

  Result result() {
    summarise();
    Optional<EncounterModel> encounter = EncounterModel.isWanted(run)
        ? Optional.of(new EncounterModel(run, whole, detection, result))
        : Optional.empty();
    boolean resampled = hasGrid && whole.copies().length > 1;
    Uncertainty usual = resampled ? Uncertainty.BOOTSTRAP : Uncertainty.HESSIAN;
    Uncertainty method = run.find(SharedOptions.UNCERTAINTY).orElse(usual);
    boolean analytic = method == Uncertainty.HESSIAN || method == Uncertainty.PROFILE;
    if (run.find(SharedOptions.REPLICATES).isPresent() && analytic) {
      result.warning(SharedOptions.REPLICATES + " has no effect on " + method + " intervals. Add "
          + SharedOptions.UNCERTAINTY + " bootstrap to resample the transects.");
    }
    Findings findings = run.infer(inference(encounter).usually(usual));
    result.findings(findings);
    List<Estimate> statistics = findings.statistics();
    int split = DesignEstimate.quantities(whole.survey()).size();
    List<Estimate> byDesign = statistics.subList(0, split);
    new DetectionReport(run, whole, models.ranked(), result).add(findings);
    models.report(result);
    whole.detectability().report(result, detection.esw());
    if (sizesVary) {
      SizeBias.of(whole, detection).report(result, correctsSize);
    }
    new DesignReport(whole, result).add(analytic ? design.withErrors(byDesign) : byDesign, hasGrid);
    encounter.ifPresent(model -> model.report(
        statistics.subList(split, statistics.size()), analytic, design.groupSize(), result));
    return result.build();
  }

  private void summarise() {
    SurveyData survey = whole.survey();
    long used = Math.round(whole.distances().total());
    result
        .summary("transects", survey.transects().count())
        .summary("segments", survey.segments().size())
        .summary("effort", StatUtils.sum(survey.transects().length()))
        .summary("sightings", used)
        .summary("truncation", whole.truncation())
        .summary("truncated-sightings", survey.sightings().size() - used)
        .summary("detection", detection.key().toString())
        .summary("group-size", design.groupSize());
  }

  private Inference<Sample> inference(Optional<EncounterModel> encounter) {
    List<Quantity> quantities = new ArrayList<>(DesignEstimate.quantities(whole.survey()));
    encounter.ifPresent(model -> quantities.addAll(model.quantities()));
    Transects transects = whole.survey().transects();
    return Inference.of(whole)
        .models(models::of)
        .sampleSize(whole.distances().total())
        .statistics(quantities, (sample, fits) -> {
          DetectionFunction best = models.ranked(fits).get(0);
          DesignEstimate estimate = new DesignEstimate(sample, best, correctsSize);
          double[] ofModel = encounter
              .map(model -> model.values(sample, best, estimate.groupSize()))
              .orElse(new double[0]);
          return DoubleStream.concat(Arrays.stream(estimate.values()), Arrays.stream(ofModel))
              .toArray();
        })
        .units(new Units<>("transects", transects.count(), whole::resampled))
        .strata(transects.perStratum())
        .refusing(
            Uncertainty.PARAMETRIC,
            "Simulated counts would lack the clustering along transects that makes most of the error.");
  }
}
