package org.resight.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.resight.data.InputException;

class UpdateSiteTest extends PluginFixture {
  private static final String API =
      "<required namespace='java.package' name='org.resight.api' range='[1.0.0,2.0.0)'/>";

  private Path site;

  @BeforeEach
  void publish() throws IOException {
    site = folder.resolve("a site");
    jar("a site/plugins/a_1.10.0.jar", "a", "1.10", "Import-Package: org.resight.api,p");
    jar("a site/plugins/library_1.0.0.jar", "library", "1", "Export-Package: p");
    Files.writeString(
        site.resolve("content.xml"),
        "<repository>"
            + unit("a", "1.9.0", API)
            + unit(
                "a", "1.10.0", API + "<required namespace='java.package' name='p' range='0.0.0'/>")
            + unit(
                "library", "1.0.0", "<provided namespace='java.package' name='p' version='0.0.0'/>")
            + unit("org.resight.api", "1.3.0", API)
            + "</repository>");
  }

  @Test
  void installsTheNewestVersionWithItsLibrary() {
    UpdateSite opened = UpdateSite.open(site.toString(), plugins);
    assertEquals(List.of(new UpdateSite.Offer("a", "1.10.0", "")), opened.offers());
    opened.install(List.of("a"));
    assertEquals(List.of("a 1.10.0", "library 1.0.0"), installed());
  }

  @Test
  void readsACompositeSiteFromAServer() throws IOException {
    Files.writeString(
        folder.resolve("compositeContent.xml"),
        "<repository><child location='a%20site'/></repository>");
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", exchange -> {
      Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
      exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
      exchange.getResponseBody().write(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
      exchange.close();
    });
    server.start();
    try {
      UpdateSite.open("http://127.0.0.1:" + server.getAddress().getPort(), plugins)
          .install(List.of("a"));
    } finally {
      server.stop(0);
    }
    assertEquals(List.of("a 1.10.0", "library 1.0.0"), installed());
  }

  @Test
  void aJarThatFailsItsChecksumIsNotInstalled() throws IOException {
    Files.writeString(
        site.resolve("artifacts.xml"),
        "<repository><artifact id='library' version='1.0.0'><property name='download.checksum.sha-256' value='00'/></artifact></repository>");
    assertRefused(
        "checksum", () -> UpdateSite.open(site.toString(), plugins).install(List.of("a")));
    assertEquals(List.of(), installed());
  }

  @Test
  void refusesBadSites() throws IOException {
    assertRefused("no content.jar", () -> UpdateSite.open(folder.toString(), plugins));
    assertRefused("https", () -> UpdateSite.open("jar:" + site.toUri(), plugins));
    assertRefused(
        "no plugin b", () -> UpdateSite.open(site.toString(), plugins).install(List.of("b")));
    Files.writeString(site.resolve("content.xml"), "<!DOCTYPE r [<!ENTITY e 'text'>]><r>&e;</r>");
    assertRefused("not valid", () -> UpdateSite.open(site.toString(), plugins));
  }

  private static String unit(String name, String version, String more) {
    return "<unit id='" + name + "' version='" + version + "'>" + more
        + "<artifact classifier='osgi.bundle'/></unit>";
  }

  private static void assertRefused(String words, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
