package org.resight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.Registry;
import org.resight.data.InputException;

/** releng/product-test builds and runs the project. */
class NewPluginCommandTest {
  @TempDir
  Path folder;

  @Test
  void makesJavaNamesFromTheEstimatorsName() throws IOException {
    run("double", "--group", "is.int");
    String source = Files.readString(
        folder.resolve("double/src/main/java/is/int_/double_/DoubleEstimator.java"));
    assertTrue(source.startsWith("package is.int_.double_;"), source);
  }

  @Test
  void neverOverwrites() throws IOException {
    Path pom =
        Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("pom.xml"), "mine");
    assertThrows(InputException.class, () -> run("mine"));
    assertEquals("mine", Files.readString(pom));
  }

  @Test
  void refusesBadNames() {
    assertThrows(InputException.class, this::run);
    assertThrows(InputException.class, () -> run("../up"));
    assertThrows(InputException.class, () -> run("good", "--group", "my lab"));
  }

  private void run(String... words) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    new NewPluginCommand(Registry.of(Map.of()), new Terminal(nowhere, nowhere, false), folder)
        .run(List.of(words));
  }
}
