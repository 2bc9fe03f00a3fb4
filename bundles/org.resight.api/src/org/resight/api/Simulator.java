package org.resight.api;

import java.util.List;
import org.resight.inference.RandomStream;

/** Makes data from known parameters, for {@code resight simulate}. */
public interface Simulator {
  /** Returns the options that state the population and the sampling design. Give each a default. */
  List<Option<?>> options();

  /**
   * Draws one data set, using no other source of chance than {@code random}.
   *
   * @throws org.resight.data.InputException if the design is impossible
   */
  Simulation simulate(Settings design, RandomStream random);
}
