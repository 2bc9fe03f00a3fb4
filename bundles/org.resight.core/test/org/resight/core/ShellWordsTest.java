package org.resight.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.resight.inference.RandomStream;

class ShellWordsTest {
  @Test
  void anyWordsReadBack() {
    RandomStream random = RandomStream.of(1, 0);
    String alphabet = "a '\"$`\\;é-=>";
    Supplier<String> word = () -> Stream.generate(
            () -> String.valueOf(alphabet.charAt(random.index(alphabet.length()))))
        .limit(random.index(6))
        .collect(Collectors.joining());
    for (int i = 0; i < 500; i++) {
      List<String> words = Stream.generate(word).limit(1 + random.index(4)).toList();
      assertEquals(words, ShellWords.split(ShellWords.join(words)));
    }
  }

  @Test
  void aCommandQuotesWhatAShellWouldActOn() {
    Analysis analysis = new Analysis("any", Map.of())
        .with("moves", "A>B")
        .with("column", "id=tag no\ndate=when")
        .with("trend", "true");
    assertEquals(
        "resight run any --moves 'A>B' --column 'id=tag no' --column date=when --trend=true",
        analysis.command());
  }
}
