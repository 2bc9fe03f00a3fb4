package org.resight.workbench.data.internal.grid;

import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.list.mutable.FastList;

/**
 * NatTable paints with Eclipse Collections, whose factories look for their implementations once,
 * through the context class loader. Under OSGi they find none, and the grid stays blank without a
 * word, unless that loader is the implementation's own when they are first used.
 */
final class CollectionFactories {
  private CollectionFactories() {}

  static void load() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(FastList.class.getClassLoader());
    try {
      List.of(Lists.mutable, Sets.mutable, Maps.mutable).forEach(Objects::requireNonNull);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
