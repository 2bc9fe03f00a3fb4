package org.resight.estimator.density;

import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;

/** Estimates density and abundance from line transects, by design and from a spatial model. */
public final class DensityEstimator implements Estimator {
  @Override
  public Declaration declaration() {
    Declaration.Builder declaration = Declaration.of(
            "Estimates how many animals there are, and where, from a line-transect survey. The distances of sightings give the width of strip that was effectively searched; an additive model of the groups seen on each segment then predicts density on a grid.")
        .options(DensityOptions.ALL.toArray(Option<?>[]::new))
        .cite(new Citation(
            "Okamura, H., Matsuoka, K., Hakamada, T., Okazaki, M. and Miyashita, T. 2001. Spatial and temporal structure of the western North Pacific minke whale distribution inferred from JARPN sightings data. Journal of Cetacean Research and Management 3: 193-200.",
            ""))
        .check(DensityOptions::check);
    Stream.of(Key.values()).forEach(key -> declaration.model(key.toString(), key.description()));
    return declaration
        .modelOnRequest(
            EncounterModel.NAME,
            "Groups per segment are Poisson counts whose log density is additive. A formula or a grid also asks for it.")
        .build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new DensitySimulator());
  }

  @Override
  public Result estimate(Run run) {
    return new Analysis(run).result();
  }
}
