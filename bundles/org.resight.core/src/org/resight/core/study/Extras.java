package org.resight.core.study;

import java.util.Map;

/**
 * The members of a JSON object that this version does not know. They are saved as they were read.
 *
 * @param members the JSON text of each value, by key
 */
public record Extras(Map<String, String> members) {
  /** No members. */
  public static final Extras NONE = new Extras(Map.of());

  /** Copies the members, keeping their order. */
  public Extras {
    members = Ordered.copy(members);
  }
}
