package org.resight.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Immutable collections that keep their order. */
final class Ordered {
  private Ordered() {}

  static <V> Map<String, V> copy(Map<String, V> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** Blank text removes the key. */
  static Map<String, String> with(Map<String, String> map, String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(map);
    if (text.isBlank()) {
      changed.remove(key);
    } else {
      changed.put(key, text);
    }
    return changed;
  }

  /** Replaces the element that has the same id, or else appends. */
  static <T> List<T> with(List<T> list, T element, Function<T, String> id) {
    List<T> changed = new ArrayList<>(list);
    int index = list.stream().map(id).toList().indexOf(id.apply(element));
    if (index < 0) {
      changed.add(element);
    } else {
      changed.set(index, element);
    }
    return changed;
  }
}
