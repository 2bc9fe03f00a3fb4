package org.resight.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.resight.data.InputException;

class PluginsTest extends PluginFixture {
  @Test
  void installingAnotherVersionReplacesTheFirst() throws IOException {
    plugins.install(List.of(jar("a.jar", "a;singleton:=true", "2.0", "")));
    plugins.install(List.of(jar("b.jar", "a", "1.0", "")));
    assertEquals(List.of("a 1.0.0"), installed());
  }

  @Test
  void namesWhatAPluginLacksAndInstallsNothing() throws IOException {
    Path good = jar("a.jar", "a", "1", "");
    Path needy = jar(
        "b.jar",
        "b",
        "1",
        "Import-Package: org.resight.api;version=\"[2,3)\",x;resolution:=optional\nRequire-Bundle: c");
    assertRefused(
        "package org.resight.api [2.0.0,3.0.0) (there is only version 1.2.0); plugin c.",
        good,
        needy);
    assertEquals(List.of(), installed());
  }

  @Test
  void pluginsInstalledTogetherMeetEachOthersNeeds() throws IOException {
    plugins.install(List.of(
        jar("a.jar", "a", "1", "Import-Package: p"), jar("b.jar", "b", "1", "Export-Package: p")));
    assertEquals(List.of("a 1.0.0", "b 1.0.0"), installed());
  }

  @Test
  void refusesWhatIsNotAPlugin() throws IOException {
    assertRefused("There is no file", folder.resolve("none.jar"));
    assertRefused("damaged", Files.writeString(folder.resolve("text.jar"), "text"));
    assertRefused("Bundle-SymbolicName", jar("plain.jar", "", "1", ""));
    assertRefused("not valid", jar("version.jar", "a", "one", ""));
    assertRefused("built into", jar("api.jar", "org.resight.api", "9", ""));
  }

  @Test
  void aPluginsNameCannotLeadOutOfTheFolder() throws IOException {
    Plugin plugin = plugins.install(List.of(jar("a.jar", "../../a", "1", ""))).get(0);
    assertEquals(plugins.userFolder(), plugin.file().getParent());
  }

  @Test
  void removesTheUsersCopyBeforeTheSharedOne() throws IOException {
    jar("dropins/a.jar", "a", "1", "");
    jar("user/a.jar", "a", "2", "");
    plugins.remove("a");
    assertEquals(List.of("a 1.0.0"), installed());
    plugins.remove("a");
    assertThrows(InputException.class, () -> plugins.remove("a"));
  }

  @Test
  void aDamagedJarIsReportedAndRemovedByItsFileName() throws IOException {
    Path broken = Files.writeString(
        Files.createDirectory(folder.resolve("user")).resolve("broken.jar"), "text");
    assertEquals(
        List.of("Plugin broken.jar (" + broken + ") was not loaded: it is damaged."),
        plugins.failures());
    plugins.remove("broken.jar");
    assertEquals(List.of(), installed());
  }

  private void assertRefused(String words, Path... jars) {
    String message =
        assertThrows(InputException.class, () -> plugins.install(List.of(jars))).getMessage();
    assertTrue(message.contains(words), message);
  }
}
