package org.example.chapman;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** Samples a closed population on two days. */
final class TwoSamples implements Simulator {
  private static final Option<Integer> ANIMALS =
      Option.integer("animals", "The size of the population.", 1, 1_000_000).byDefault(500);
  private static final Option<Double> CHANCE = Option.number(
          "chance", "The chance that an animal is in a sample.", 0.001, 1)
      .byDefault(0.25);

  @Override
  public List<Option<?>> options() {
    return List.of(ANIMALS, CHANCE);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    int animals = design.get(ANIMALS);
    double chance = design.get(CHANCE);
    List<String> identities = new ArrayList<>();
    DoubleStream.Builder days = DoubleStream.builder();
    for (int day = 1; day <= 2; day++) {
      for (int animal = 1; animal <= animals; animal++) {
        if (random.chance(chance)) {
          identities.add("A" + animal);
          days.add(day);
        }
      }
    }
    Records records = Records.builder("simulated")
        .text(Sightings.ID, identities)
        .times(Sightings.TIME, TimeColumn.Scale.DAY, days.build().toArray())
        .build();
    return new Simulation(
        Settings.EMPTY.with(Chapman.DATA, records), Map.of("N", (double) animals));
  }
}
