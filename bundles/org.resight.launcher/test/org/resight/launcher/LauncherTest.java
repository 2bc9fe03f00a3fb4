package org.resight.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir
  Path folder;

  @Test
  void onlyNoArgumentOrOneFileOpensTheWorkbench() throws IOException {
    String study = Files.createFile(folder.resolve("whales.resight")).toString();
    assertEquals(FrontEnd.WORKBENCH, FrontEnd.of(List.of()));
    assertEquals(FrontEnd.WORKBENCH, FrontEnd.of(List.of(study)));
    assertEquals(FrontEnd.CLI, FrontEnd.of(List.of("run", study)));
    assertEquals(FrontEnd.CLI, FrontEnd.of(List.of("list")));
    assertEquals(FrontEnd.CLI, FrontEnd.of(List.of(study + ".missing")));
  }

  @Test
  void aChangeOfPluginsChangesTheFingerprint() throws IOException {
    Path list = Files.createDirectories(
        folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator"));
    Files.writeString(
        list.resolve("bundles.info"),
        "#version=1\na,1.0.0,a.jar,4,false\ngone,1.0.0,gone.jar,4,false\n");
    Path jar = Files.createFile(folder.resolve("a.jar"));
    Path user = folder.resolve("user");
    Installation plain = Installation.at(folder, user);
    assertEquals(List.of(jar.toFile()), plain.bundles());
    Path plugin =
        Files.createFile(Files.createDirectories(user.resolve("plugins")).resolve("b.jar"));
    String added = Installation.at(folder, user).fingerprint();
    assertNotEquals(plain.fingerprint(), added);
    Files.writeString(plugin, "rebuilt");
    assertNotEquals(added, Installation.at(folder, user).fingerprint());
  }

  @Test
  void ofTwoFirstRunsOnePublishesItsState() throws IOException {
    StateArea first = StateArea.open(folder, "state");
    StateArea second = StateArea.open(folder, "state");
    Files.writeString(first.folder().resolve("by"), "first");
    Files.writeString(second.folder().resolve("by"), "second");
    first.close(true);
    second.close(true);
    StateArea later = StateArea.open(folder, "state");
    assertFalse(later.isNew());
    assertEquals("first", Files.readString(later.folder().resolve("by")));
    assertFalse(Files.exists(second.folder()));
  }

  @Test
  void aFailedFirstRunPublishesNothing() throws IOException {
    StateArea.open(folder, "state").close(false);
    assertTrue(StateArea.open(folder, "state").isNew());
  }
}
