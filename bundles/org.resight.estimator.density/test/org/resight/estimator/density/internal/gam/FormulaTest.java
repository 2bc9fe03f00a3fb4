package org.resight.estimator.density.internal.gam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.resight.data.InputException;
import org.resight.inference.RandomStream;

class FormulaTest {
  @Test
  void readsTheSpellingsOfR() {
    assertEquals(
        "lo(x, y, 0.25) + s(log(depth), 4) + s(sst, 3) + factor(month) + `sea state` + lo(s)",
        Formula.parse(
                "~ 1 + lo(x,y,span=1/4)+s(log(depth)) + s(sst, df = 3) + as.factor(month) + `sea state` + lo(s)")
            .toString());
  }

  @Test
  void searchChangesOnlySpansThatAreNotStated() {
    assertEquals(
        "lo(x, 0.5) + lo(y, 0.2)",
        Formula.parse("lo(x, .5) + lo(y)").withSpan(0.2).toString());
  }

  @Test
  void refusesWhatItCannotFit() {
    for (String text : List.of(
        "x +",
        "x * y",
        "x:y",
        "x - 1",
        "s(x",
        "s(x, 0)",
        "s(x, y)",
        "lo(x, 0)",
        "lo(x, y, z)",
        "lo(x, x)",
        "te(x, y)",
        "s(factor(x))",
        "lo(x, 0.5, degree=2)",
        "n ~ x",
        "12",
        "x+".repeat(2000) + "x")) {
      assertThrows(InputException.class, () -> Formula.parse(text), text);
    }
  }

  @Test
  void anyTextIsRefusedOrReadsBack() {
    List<String> pieces = List.of(
        "s(", "lo(", "factor(", "log(", "x", "y", "é", ")", ")", ",", "+", "1", ".5", "span=", "`",
        " ", "/", "~");
    RandomStream random = RandomStream.of(1, 0);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      String text = Stream.generate(() -> pieces.get(random.index(pieces.size())))
          .limit(1 + random.index(7))
          .collect(Collectors.joining());
      Formula formula;
      try {
        formula = Formula.parse(text);
      } catch (InputException refused) {
        continue;
      }
      assertEquals(formula, Formula.parse(formula.toString()), text);
      read++;
    }
    assertTrue(read > 500);
  }
}
