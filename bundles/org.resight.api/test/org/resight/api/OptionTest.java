package org.resight.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.data.InputException;
import org.resight.inference.RandomStream;

class OptionTest {
  private static final Option<Double> RATE =
      Option.number("rate", "A rate.", 0, 1).byDefault(0.5);
  private static final Option<List<Move>> MOVES = Option.moves("moves", "The moves.");

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1.2", "-0.1", "0,5", "1d", "0x1p-1", ""})
  void aBadNumberIsRefusedByName(String text) {
    assertEquals(
        "--rate must be a number from 0 to 1, not '" + text + "'.",
        assertThrows(InputException.class, () -> RATE.parse(text)).getMessage());
  }

  @Test
  void typedValuesAreCheckedToo() {
    assertThrows(InputException.class, () -> Settings.EMPTY.with(RATE, Double.NaN));
    assertEquals(0.5, Settings.EMPTY.get(RATE));
    assertEquals(0.25, Settings.EMPTY.withText(RATE, " 2.5e-1 ").get(RATE));
  }

  @Test
  void aWholeNumberDoesNotWrapRound() {
    assertThrows(InputException.class, () -> SharedOptions.SEED.parse("9223372036854775808"));
    assertThrows(InputException.class, () -> SharedOptions.REPLICATES.parse("4294967298"));
  }

  @Test
  void movesOfAnyAreaNamesReadBack() {
    RandomStream random = RandomStream.of(1, 0);
    Supplier<String> name = () -> IntStream.range(0, 1 + random.index(5))
        .mapToObj(i -> String.valueOf("ab,>\\é".charAt(random.index(6))))
        .collect(Collectors.joining());
    for (int i = 0; i < 500; i++) {
      List<Move> moves = Stream.generate(() -> new Move(name.get(), name.get()))
          .limit(random.index(4))
          .distinct()
          .toList();
      assertEquals(moves, MOVES.parse(MOVES.format(moves)));
    }
    assertEquals(
        List.of(new Move("North Bay", "B"), new Move("B", "C")), MOVES.parse("North Bay > B, B>C"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "A>", "A>B>C", "A>B,C", " > "})
  void halfAMoveIsRefused(String text) {
    assertThrows(InputException.class, () -> MOVES.parse(text));
  }

  @Test
  void orderedOptionsAreComparedWithTheirDefaults() {
    Option<Double> most = Option.number("most", "The most.", 0, 1);
    Declaration declaration =
        Declaration.of("Nothing.").options(RATE, most).ordered(RATE, most).build();
    declaration.check(Settings.EMPTY.with(most, 0.5));
    assertEquals(
        "--most must be at least --rate.",
        assertThrows(InputException.class, () -> declaration.check(Settings.EMPTY.with(most, 0.4)))
            .getMessage());
  }

  @Test
  void aDeclarationCannotTakeASharedName() {
    Declaration.Builder builder =
        Declaration.of("Nothing.").options(Option.flag("seed", "A flag."));
    assertThrows(IllegalArgumentException.class, builder::build);
  }
}
