package org.resight.api.sets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.inference.Units;

/** How often each animal and each pair of sets counts in a resampled data set. */
public final class SetWeights {
  /** What is resampled. */
  public enum Unit {
    /** Each animal. */
    INDIVIDUALS,
    /** Each lasting group of animals. */
    GROUPS,
    /** Each block of consecutive periods. */
    BLOCKS
  }

  /** The data as they are. */
  public static final SetWeights ONCE = new SetWeights(new int[0], new int[0], new int[0]);

  /** Chooses the unit. */
  public static final Option<Unit> RESAMPLE = Option.choice(
      "resample",
      "What the jackknife and bootstrap treat as independent, if not individuals. For animals that travel together choose groups, which needs a column with each animal's lasting group, or else blocks of time.",
      Unit.class);

  /** The length of a block. */
  public static final Option<Integer> BLOCK = Option.integer(
          "block",
          "The length of a block of time for --resample blocks: 30 if the period is a day, otherwise 1, unless told.",
          1,
          1_000_000)
      .unit("periods");

  private static final int USUAL_BLOCK_DAYS = 30;

  private final int[] ofAnimal;
  private final int[] ofBlock;
  private final int[] blockOfSet;

  private SetWeights(int[] ofAnimal, int[] ofBlock, int[] blockOfSet) {
    this.ofAnimal = ofAnimal;
    this.ofBlock = ofBlock;
    this.blockOfSet = blockOfSet;
  }

  /** Returns what the user chose to resample. */
  public static Unit unit(Run run) {
    return run.find(RESAMPLE).orElse(run.settings().has(BLOCK) ? Unit.BLOCKS : Unit.INDIVIDUALS);
  }

  /**
   * Returns the units that {@link #RESAMPLE} and {@link #BLOCK} choose.
   *
   * @param data makes the estimator's data from weights
   */
  public static <D> Units<D> units(
      Run run,
      Sightings sightings,
      Periods periods,
      IdentificationSets sets,
      Function<SetWeights, D> data) {
    Unit unit = unit(run);
    if (unit == Unit.BLOCKS) {
      return blocks(run, periods, sets.periods(), data);
    }
    if (run.settings().has(BLOCK)) {
      throw new InputException(BLOCK + " goes only with " + RESAMPLE + " blocks.");
    }
    int[] unitOfAnimal = unit == Unit.GROUPS
        ? groupOfAnimal(sightings)
        : IntStream.range(0, sets.individuals()).toArray();
    return new Units<>(
        RESAMPLE.format(unit),
        Arrays.stream(unitOfAnimal).max().orElse(0) + 1,
        weights -> data.apply(new SetWeights(
            Arrays.stream(unitOfAnimal).map(i -> weights[i]).toArray(), new int[0], new int[0])));
  }

  /** Returns the blocks of time that have sets, given each set's period in rising order. */
  public static <D> Units<D> blocks(
      Run run, Periods periods, int[] periodOfSet, Function<SetWeights, D> data) {
    int length = run.find(BLOCK)
        .orElse(periods.period().equals(Optional.of(Period.DAY)) ? USUAL_BLOCK_DAYS : 1);
    int[] blockOfSet = new int[periodOfSet.length];
    for (int set = 1; set < blockOfSet.length; set++) {
      boolean same = (periodOfSet[set] - periodOfSet[0]) / length
          == (periodOfSet[set - 1] - periodOfSet[0]) / length;
      blockOfSet[set] = blockOfSet[set - 1] + (same ? 0 : 1);
    }
    String name =
        length == 1 ? periods.unit() + "s" : "blocks of " + length + " " + periods.unit() + "s";
    return new Units<>(
        name,
        blockOfSet[blockOfSet.length - 1] + 1,
        weights -> data.apply(new SetWeights(new int[0], weights, blockOfSet)));
  }

  /** Returns how often an animal counts. */
  public int animal(int animal) {
    return ofAnimal.length == 0 ? 1 : ofAnimal[animal];
  }

  /** Returns how often a pair of sets counts: once for each copy of a block that holds both, or for each two copies of their blocks. */
  public int pair(int earlier, int later) {
    if (ofBlock.length == 0) {
      return 1;
    }
    int weight = ofBlock[blockOfSet[later]];
    return blockOfSet[earlier] == blockOfSet[later]
        ? weight
        : weight * ofBlock[blockOfSet[earlier]];
  }

  private static int[] groupOfAnimal(Sightings sightings) {
    Records records = sightings.records();
    TextColumn groups = records.text(Sightings.GROUP);
    int[][] groupsByAnimal = sightings.setsByIndividual(groups::code);
    for (int i = 0; i < records.size(); i++) {
      if (groups.isMissing(i) || groupsByAnimal[sightings.identities().code(i)].length > 1) {
        throw new InputException(
            List.of(records.problem(
                i,
                Sightings.GROUP,
                "animal " + sightings.identities().text(i)
                    + " is not in one and the same group in all its rows.")),
            RESAMPLE
                + " groups needs lasting groups, such as pods. Name their column with --column group=HEADER, or use "
                + RESAMPLE + " blocks.");
      }
    }
    return Arrays.stream(groupsByAnimal).mapToInt(own -> own[0]).toArray();
  }
}
