package org.resight.plugins;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The files of one p2 repository: in a folder, in a zip, or on the web. */
record SiteFiles(URI base) {
  private static final int MOST_BYTES = 256 << 20;
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "[::1]");

  static SiteFiles at(String address) throws IOException {
    try {
      URI uri = address.matches("[A-Za-z]{2,}:.*")
          ? URI.create(address)
          : Path.of(address).toAbsolutePath().toUri();
      // A plugin is code, so nobody on the way may be able to change it.
      boolean local =
          "http".equals(uri.getScheme()) && THIS_MACHINE.contains(String.valueOf(uri.getHost()));
      if (!local && !List.of("https", "file").contains(uri.getScheme())) {
        throw new IOException("it must be an https address, a folder or a zip file");
      }
      String text = uri.toString();
      return new SiteFiles(
          URI.create(text.endsWith(".zip") ? "jar:" + text + "!/" : text.replaceFirst("/*$", "/")));
    } catch (IllegalArgumentException e) {
      throw new IOException("it is not a valid address", e);
    }
  }

  /** Follows a composite repository's reference. */
  SiteFiles child(String location) throws IOException {
    if (base.isOpaque()) {
      return new SiteFiles(URI.create(base + location.replaceFirst("/*$", "/")));
    }
    URI child = base.resolve(location);
    if ("file".equals(child.getScheme()) && !"file".equals(base.getScheme())) {
      throw new IOException("it refers to a file on this computer");
    }
    return at(child.toString());
  }

  byte[] read(String name) throws IOException {
    URLConnection connection = URI.create(base + name).toURL().openConnection();
    connection.setUseCaches(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try (InputStream in = connection.getInputStream()) {
      return limited(in, name);
    }
  }

  /** Reads NAME.xml from NAME.jar or by itself, if the site has either. */
  Optional<Element> xml(String name) throws IOException {
    for (String suffix : List.of(".jar", ".xml")) {
      try {
        byte[] bytes = read(name + suffix);
        return Optional.of(parse(suffix.equals(".jar") ? unzip(bytes, name + ".xml") : bytes));
      } catch (FileNotFoundException missing) {
        continue;
      }
    }
    return Optional.empty();
  }

  static List<Element> elements(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      if (nodes.item(i) instanceof Element element) {
        elements.add(element);
      }
    }
    return elements;
  }

  /** Returns the value of a p2 property, or empty. */
  static String property(Element parent, String name) {
    return elements(parent, "property").stream()
        .filter(each -> each.getAttribute("name").equals(name))
        .map(each -> each.getAttribute("value"))
        .findFirst()
        .orElse("");
  }

  private static byte[] unzip(byte[] jar, String name) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return limited(zip, name);
        }
      }
    }
    throw new FileNotFoundException(name);
  }

  private static byte[] limited(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES);
    if (in.read() >= 0) {
      throw new IOException(name + " is larger than " + (MOST_BYTES >> 20) + " MB");
    }
    return bytes;
  }

  private static Element parse(byte[] xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("its index is not valid: " + e.getMessage(), e);
    }
  }
}
