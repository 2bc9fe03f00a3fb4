package org.resight.estimator.tagmovement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.Inference;
import org.resight.inference.Model;
import org.resight.inference.Units;

/** Movement between areas from tag recoveries: Hilborn (1990). */
public final class TagMovementEstimator implements Estimator {
  private static final Declaration DECLARATION = Declaration.of(
          "How do tagged animals move between areas? Estimates the chance of each move in a step, the "
              + "loss to death and emigration, and the catchability in each area, from groups that were "
              + "tagged and released and later recovered, once, by a fishery of known effort.")
      .options(TagOptions.all())
      .model(MarkovMovement.NAME, "A probability for each allowed move. Usual without --squares.")
      .model(
          GridMovement.DIFFUSION,
          "Survival and one rate of moving to each adjoining square. Usual with --squares.")
      .model(
          GridMovement.DIRECTIONAL,
          "Survival and rates north, east, south and west. Usual with --squares.")
      .cite(new Citation(
          "Hilborn, R. 1990. Determination of fish movement patterns from tag recoveries using maximum "
              + "likelihood estimators. Canadian Journal of Fisheries and Aquatic Sciences 47: 635-643.",
          ""))
      .ordered(TagOptions.MIN_LAG, TagOptions.MAX_LAG)
      .check(TagOptions::check)
      .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Result estimate(Run run) {
    StudyReader reader = new StudyReader(run);
    Study study = reader.study();
    Map<String, TagModel> models = new LinkedHashMap<>();
    reader
        .movements()
        .forEach(movement -> models.put(
            movement.name(), new TagModel(study, movement, reader.grid(), run.settings())));
    Sample whole = Sample.of(study.groups());
    Findings findings = run.infer(Inference.of(whole)
        .models(sample -> modelsOf(models, sample))
        .sampleSize(study.groups().stream().mapToLong(ReleaseGroup::cells).sum())
        .units(new Units<>("release groups", study.groups().size(), whole::weighted))
        .simulator((fit, random) -> models.get(fit.model().name()).simulate(fit.values(), random)));

    Fit fit = findings.best();
    TagModel best = models.get(fit.model().name());
    Residuals residuals = new Residuals(study, best, fit);
    Result.Builder result = Result.builder()
        .summary("areas", study.areas().size())
        .summary("release-groups", reader.origins().size())
        .summary("groups-fitted", study.groups().size())
        .summary(
            "released",
            reader.origins().stream().mapToLong(ReleaseGroup.Origin::released).sum())
        .summary(
            "recoveries",
            study.groups().stream().mapToLong(ReleaseGroup::recovered).sum())
        .summary("recoveries-outside-lags", reader.outsideLags())
        .summary("step", study.timeline().unit())
        .summary(
            "last-step", study.timeline().label(study.timeline().steps() - 1).toString());
    reader.warnings().forEach(result::warning);
    result.findings(findings).table(MovementMatrix.table(study, best, fit));
    Correlations.addTo(result, fit);
    residuals.addTo(result);
    RecoveryFigures.addTo(result, study, residuals.cells());
    TagCautions.about(study, best, fit, run.settings()).forEach(result::warning);
    return result.build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new Fisheries());
  }

  private static List<Model> modelsOf(Map<String, TagModel> models, Sample sample) {
    Map<String, Model> built = new LinkedHashMap<>();
    models.forEach((name, model) -> built.put(
        name,
        model.of(
            sample,
            Optional.ofNullable(built.get(GridMovement.DIFFUSION))
                .filter(smaller -> name.equals(GridMovement.DIRECTIONAL)))));
    return List.copyOf(built.values());
  }
}
