package org.resight.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each bundle of the checkout may depend on, in its manifest and in its sources. */
class ArchitectureTest {
  private static final String ESTIMATOR = "org.resight.estimator.";
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+)");
  private static final Pattern UI = Pattern.compile(
      "(org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d|nebula)|org\\.resight\\.workbench|javax\\.swing)\\b.*");
  private static final Pattern OPEN_TO_ESTIMATORS = Pattern.compile(
      "(org\\.resight\\.(api|data|inference)|org\\.apache\\.commons\\.(math3|rng)|org\\.eclipse\\.jdt\\.annotation|java\\.(lang|math|text|time|util))\\b.*");
  private static final Pattern THREADS =
      Pattern.compile("java\\.util\\.concurrent\\.(Executor|ForkJoin|CompletableFuture|Thread).*");

  @Test
  void theBundlesKeepToTheirLayers() throws IOException {
    Map<String, Set<String>> bundles = dependencies();
    assertFalse(bundles.get("org.resight.api").isEmpty());
    List<String> faults = new ArrayList<>();
    bundles.forEach((bundle, uses) -> uses.stream()
        .filter(used -> !isAllowed(bundle, used))
        .forEach(used -> faults.add(bundle + " uses " + used)));
    assertEquals(List.of(), faults);
  }

  @Test
  void theRulesCatchEachKindOfFault() {
    String mixture = ESTIMATOR + "mixture";
    for (String used : List.of(
        "org.eclipse.swt",
        "java.awt.Color",
        ESTIMATOR + "density",
        "org.resight.core",
        "java.nio.file.Path",
        "java.util.concurrent.Executors",
        "*")) {
      assertFalse(isAllowed(mixture, used), used);
    }
    assertFalse(isAllowed("org.resight.workbench", mixture + ".internal"));
    assertFalse(isAllowed("org.resight.core", "org.eclipse.jface"));
    assertFalse(isAllowed("org.resight.workbench.data", "org.eclipse.gef"));
    assertFalse(isAllowed("org.resight.inference", "org.osgi.framework"));
  }

  private static boolean isAllowed(String bundle, String used) {
    if (used.equals(bundle) || used.startsWith(bundle + ".")) {
      return true;
    }
    if (bundle.startsWith(ESTIMATOR)) {
      return OPEN_TO_ESTIMATORS.matcher(used).matches()
          && !THREADS.matcher(used).matches();
    }
    if (used.startsWith(ESTIMATOR)) {
      return false;
    }
    if (used.matches("org\\.eclipse\\.(gef|draw2d)\\b.*")) {
      return bundle.matches("org\\.resight\\.(workbench\\.(diagram|tests)|gef\\.compat)");
    }
    if (bundle.matches("org\\.resight\\.(data|inference)")) {
      return !used.matches("org\\.(osgi|eclipse\\.(?!jdt\\.annotation)).*");
    }
    return !UI.matcher(used).matches() || bundle.matches("org\\.resight\\.(workbench|gef).*");
  }

  private static Map<String, Set<String>> dependencies() throws IOException {
    Map<String, Set<String>> bundles = new TreeMap<>();
    for (File folder :
        Path.of(System.getProperty("resight.root"), "bundles").toFile().listFiles()) {
      if (Files.exists(folder.toPath().resolve("META-INF/MANIFEST.MF"))) {
        bundles.put(folder.getName(), dependencies(folder.toPath()));
      }
    }
    return bundles;
  }

  private static Set<String> dependencies(Path bundle) throws IOException {
    Set<String> used = new TreeSet<>();
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      for (String header :
          List.of("Import-Package", "DynamicImport-Package", "Require-Bundle", "Fragment-Host")) {
        String value = headers.getValue(header);
        for (String clause :
            value == null ? new String[0] : value.replaceAll("\"[^\"]*\"", "").split(",")) {
          used.add(clause.split(";")[0].strip());
        }
      }
    }
    try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
      for (Path source : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        IMPORT
            .matcher(Files.readString(source))
            .results()
            .forEach(found -> used.add(found.group(1)));
      }
    }
    return used;
  }
}
