package org.resight.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The running product, as far as plugin management needs to know it. */
interface Host {
  /** Returns the product's own bundles, and Java's packages. */
  List<Unit> builtIn();

  /** Tells whether the jar is in use. */
  boolean hasLoaded(Path jar);

  /** Returns why a jar that was there at the start is not in use. */
  Optional<String> problem(Path jar);
}
