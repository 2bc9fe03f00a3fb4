package org.resight.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.data.InputException;

class PresetsTest {
  private static final Declaration DECLARATION =
      Declaration.of("A test.").options(Option.positive("lag", "A lag.")).build();

  @TempDir
  Path folder;

  @Test
  void anEstimatorsOwnValueComesBeforeTheGeneralOne() throws IOException {
    assertEquals(
        Map.of("lag", "2", "replicates", "50"),
        read("replicates=1000\nmine.replicates=50\nlag=2 \nother.seed=3"));
  }

  @Test
  void aBadValueOrOptionNamesTheFile() {
    for (String line : List.of("lag=-1", "mine.lags=1")) {
      String message = assertThrows(InputException.class, () -> read(line)).getMessage();
      assertTrue(message.contains("defaults.properties") && message.contains("lag"), message);
    }
  }

  private Map<String, String> read(String text) throws IOException {
    return Presets.read(
        Optional.of(Files.writeString(folder.resolve("defaults.properties"), text)),
        "mine",
        DECLARATION);
  }
}
