package org.resight.estimator.mixture;

import java.util.List;
import java.util.stream.Stream;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.RandomStream;

/** A model whose parameters describe one or two classes of animal. */
sealed interface Structure permits PopulationModel, CormackJollySeber {
  /** Returns the name in results. */
  String title();

  String description();

  /** Returns the classes, A first, that values of the parameters describe. */
  List<AnimalClass> classes(Catalogue catalogue, double[] values);

  /** Draws another catalogue of the same design from values of the parameters. */
  Catalogue redraw(Catalogue catalogue, double[] values, RandomStream random);

  static List<Structure> all() {
    return Stream.<Structure>concat(
            Stream.of(PopulationModel.values()), Stream.of(CormackJollySeber.values()))
        .toList();
  }

  static Structure of(Fit fit) {
    return all().stream()
        .filter(structure -> structure.title().equals(fit.model().name()))
        .findFirst()
        .orElseThrow();
  }

  static List<Model> models(Catalogue catalogue) {
    return Stream.concat(
            PopulationModel.models(catalogue).stream(),
            CormackJollySeber.models(catalogue).stream())
        .toList();
  }
}
