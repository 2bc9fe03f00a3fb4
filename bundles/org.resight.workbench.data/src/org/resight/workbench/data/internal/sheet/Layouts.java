package org.resight.workbench.data.internal.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.core.PluginException;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.core.study.DataSet;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.data.Sightings;

/** The layouts that the installed estimators read, with those of the same name merged. */
public final class Layouts {
  /** The options that decide which cells a file has, rather than what they mean. */
  public static final List<Option<?>> ABOUT_FORMAT = List.of(
      ReadingOptions.SHEET,
      ReadingOptions.ENCODING,
      ReadingOptions.SEPARATOR,
      ReadingOptions.MARK_GROUPS);

  private static final String UNIT = "-unit";
  private static final List<String> USUAL_KINDS =
      List.of("sightings", "histories", "pair-counts", "tag-study", "survey");

  private final List<Declaration> declarations;
  private final List<Layout> all;

  public Layouts(List<Declaration> declarations) {
    this.declarations = declarations;
    Map<String, List<Layout>> alike = new LinkedHashMap<>();
    Stream.concat(Stream.of(Sightings.LAYOUT), declarations.stream().flatMap(Layouts::layouts))
        .forEach(layout -> alike
            .computeIfAbsent(layout.kind() + "/" + layout.name(), key -> new ArrayList<>())
            .add(layout));
    all = alike.values().stream()
        .map(Layouts::merged)
        .sorted(Comparator.comparingInt(layout -> USUAL_KINDS.contains(layout.kind())
            ? USUAL_KINDS.indexOf(layout.kind())
            : USUAL_KINDS.size()))
        .toList();
  }

  /** Collects from every estimator that loads. The model registry tells of those that do not. */
  public static Layouts of(Registry registry) {
    Runner runner = new Runner(registry);
    return new Layouts(registry.estimators().stream()
        .flatMap(estimator -> {
          try {
            return Stream.of(runner.declaration(estimator.name()));
          } catch (PluginException | InputException e) {
            return Stream.empty();
          }
        })
        .toList());
  }

  private static Stream<Layout> layouts(Declaration declaration) {
    return declaration.allOptions().stream().flatMap(option -> option.layouts().stream());
  }

  /** Requires what all of them require, and allows what any of them allows. */
  private static Layout merged(List<Layout> alike) {
    Map<String, Role> roles = new LinkedHashMap<>();
    alike.forEach(layout -> layout.roles().forEach(role -> roles.putIfAbsent(role.name(), role)));
    Layout merged = Layout.of(alike.get(0).kind(), alike.get(0).name());
    for (Role role : roles.values()) {
      if (!alike.stream().allMatch(layout -> layout.required().contains(role))) {
        merged = merged.allowing(role);
      } else if (alike.stream().anyMatch(layout -> layout.mayBeBlank(role))) {
        merged = merged.requiringWithBlanks(role);
      } else {
        merged = merged.requiring(role);
      }
    }
    return merged;
  }

  public List<Layout> all() {
    return all;
  }

  /** Returns the layouts that a data set may be in. Without its plugin it is plain columns. */
  public List<Layout> of(DataSet dataSet) {
    List<Layout> ofKind =
        all.stream().filter(layout -> layout.kind().equals(dataSet.kind())).toList();
    List<Layout> named =
        ofKind.stream().filter(layout -> layout.name().equals(dataSet.layout())).toList();
    return Stream.of(named, ofKind)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of(Layout.of(dataSet.kind(), dataSet.layout())));
  }

  /** Returns the options that give the units of these columns: that of role R is called R-unit. */
  public List<Option<?>> units(Layout layout, Collection<Role> present) {
    Map<String, Option<?>> units = new LinkedHashMap<>();
    declarations.stream()
        .filter(
            declaration -> layouts(declaration).anyMatch(each -> each.kind().equals(layout.kind())))
        .flatMap(declaration -> declaration.options().stream())
        .filter(option ->
            present.stream().anyMatch(role -> option.name().equalsIgnoreCase(role.name() + UNIT)))
        .forEach(option -> units.putIfAbsent(option.name(), option));
    return List.copyOf(units.values());
  }
}
