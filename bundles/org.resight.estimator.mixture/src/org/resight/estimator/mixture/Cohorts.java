package org.resight.estimator.mixture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.inference.RandomStream;

/** Draws one catalogue, following animals with the same history so far as one cohort. */
final class Cohorts {
  private static final double COUNTLESS = 1e9;

  /** A history so far, which shares its past with the cohort that it parted from. */
  private record Trail(int occasion, int length, @Nullable Trail before) {
    History history(boolean removed) {
      int[] seen = new int[length];
      for (Trail at = this; at != null; at = at.before) {
        seen[at.length - 1] = at.occasion;
      }
      return new History(seen, removed);
    }
  }

  private record Cohort(Trail trail, int animals) {}

  /** How many animals of a class are identified for the first time, when so many known ones are alive. */
  private interface Arrivals {
    int on(int occasion, int known);
  }

  private final Occasions occasions;
  private final IntToDoubleFunction removal;
  private final RandomStream random;
  private final Map<History, Integer> finished = new HashMap<>();

  /** {@code removal} gives, for each occasion, the chance that an identified animal is not released. */
  Cohorts(Occasions occasions, IntToDoubleFunction removal, RandomStream random) {
    this.occasions = occasions;
    this.removal = removal;
    this.random = random;
  }

  /**
   * Samples a whole population, in which recruits keep each class at the size that its chances imply.
   *
   * @param identified the expected number identified on each occasion
   */
  Catalogue ofPopulation(List<AnimalClass> classes, IntToDoubleFunction identified) {
    for (AnimalClass animals : classes) {
      follow(animals, (occasion, known) -> {
        double expected = animals.shareOfNew() * identified.applyAsDouble(occasion);
        double p = animals.p()[occasion];
        double unknown = Math.max(0, expected / p - known);
        return unknown < COUNTLESS
            ? draw((int) (unknown + random.uniform()), p)
            : random.poisson(expected);
      });
    }
    return Catalogue.of(occasions, finished);
  }

  /** Follows a given number of new animals from each occasion. */
  Catalogue ofReleases(List<AnimalClass> classes, IntUnaryOperator newcomers) {
    int[] ofA = IntStream.range(0, occasions.count())
        .map(j -> draw(newcomers.applyAsInt(j), classes.get(0).shareOfNew()))
        .toArray();
    follow(classes.get(0), (occasion, known) -> ofA[occasion]);
    if (classes.size() > 1) {
      follow(classes.get(1), (occasion, known) -> newcomers.applyAsInt(occasion) - ofA[occasion]);
    }
    return Catalogue.of(occasions, finished);
  }

  private void follow(AnimalClass animals, Arrivals arrivals) {
    List<Cohort> living = List.of();
    for (int j = 0; j < occasions.count(); j++) {
      double survival = j == 0 ? 1 : Math.exp(-animals.mortality() * occasions.interval(j));
      List<Cohort> next = new ArrayList<>();
      int known = 0;
      for (Cohort cohort : living) {
        Trail trail = cohort.trail();
        int alive = draw(cohort.animals(), survival);
        int seen = draw(alive, animals.p()[j]);
        finish(trail, cohort.animals() - alive, false);
        known += alive;
        if (alive > seen) {
          next.add(new Cohort(trail, alive - seen));
        }
        release(new Trail(j, trail.length() + 1, trail), seen, next);
      }
      release(new Trail(j, 1, null), arrivals.on(j, known), next);
      living = next;
    }
    living.forEach(cohort -> finish(cohort.trail(), cohort.animals(), false));
  }

  private void release(Trail trail, int seen, List<Cohort> living) {
    int removed = draw(seen, removal.applyAsDouble(trail.occasion()));
    finish(trail, removed, true);
    if (seen > removed) {
      living.add(new Cohort(trail, seen - removed));
    }
  }

  private void finish(Trail trail, int animals, boolean removed) {
    if (animals > 0) {
      finished.merge(trail.history(removed), animals, Integer::sum);
    }
  }

  private int draw(int animals, double chance) {
    if (chance <= 0 || chance >= 1) {
      return chance <= 0 ? 0 : animals;
    }
    return random.binomial(animals, chance);
  }
}
