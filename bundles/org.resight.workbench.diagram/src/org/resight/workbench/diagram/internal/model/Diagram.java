package org.resight.workbench.diagram.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.io.Areas;

/** An immutable diagram: a structure set against the data. Each edit returns another. */
public final class Diagram {
  /** With more areas than this, "all moves" would be a blot, and its arrows are not drawn. */
  public static final int MOST_FULLY_DRAWN = 20;

  private static final int ROW_GAP = 160;
  private static final int COLUMN_GAP = 240;

  private final DataAreas data;
  private final Structure structure;
  private final List<String> fitted;
  private final List<Move> arrows;
  private final Map<String, Position> positions;

  public Diagram(DataAreas data, Structure structure) {
    this.data = data;
    this.structure = structure;
    fitted = data.within(structure.subset()).stream().map(this::shownName).toList();
    boolean blot = structure.moves().isEmpty() && fitted.size() > MOST_FULLY_DRAWN;
    arrows = blot
        ? List.of()
        : moves().stream().filter(move -> !move.from().equals(move.to())).toList();
    positions = placeAll();
  }

  private Map<String, Position> placeAll() {
    Set<String> areas = new LinkedHashSet<>(fitted);
    structure
        .moves()
        .orElse(List.of())
        .forEach(move -> areas.addAll(List.of(move.from(), move.to())));
    Map<String, Position> saved = structure.positions();
    if (saved.isEmpty()) {
      return AutomaticLayout.of(List.copyOf(areas), arrows);
    }
    Map<String, Position> placed = new LinkedHashMap<>(saved);
    Position free = below(saved.values());
    areas.removeAll(saved.keySet());
    int column = 0;
    for (String area : areas) {
      placed.put(area, new Position(free.x() + COLUMN_GAP * column++, free.y()));
    }
    return placed;
  }

  private static Position below(Collection<Position> taken) {
    return new Position(
        taken.stream().mapToInt(Position::x).min().orElse(COLUMN_GAP),
        taken.stream().mapToInt(Position::y).max().orElse(0) + ROW_GAP);
  }

  public DataAreas data() {
    return data;
  }

  public Structure structure() {
    return structure;
  }

  public List<String> areas() {
    return List.copyOf(positions.keySet());
  }

  public Position position(String area) {
    return positions.get(area);
  }

  /** Returns a place where a new area covers no other. */
  public Position freePosition() {
    return below(positions.values());
  }

  /** Returns the moves that are drawn. */
  public List<Move> arrows() {
    return arrows;
  }

  /** Tells whether the rows that the analysis fits have this area. */
  public boolean isInData(String area) {
    return fitted.contains(area);
  }

  /** Returns what the data call an area. */
  public String dataName(String area) {
    return data.all().stream()
        .filter(name -> shownName(name).equals(area))
        .findFirst()
        .orElse(area);
  }

  /** Returns the areas of the data whose rows the subset leaves out. */
  public List<String> leftOut() {
    return data.all().stream()
        .map(this::shownName)
        .filter(area -> !isInData(area))
        .toList();
  }

  public boolean allows(Move move) {
    return structure.moves().isPresent()
        ? structure.moves().get().contains(move)
        : isInData(move.from()) && isInData(move.to());
  }

  public Diagram allowingAll() {
    return with(pinned().withMoves(Optional.empty()));
  }

  public Diagram allowingNone() {
    return withMoves(Stream.of());
  }

  public Diagram connect(Move move) {
    return withMoves(Stream.concat(moves().stream(), Stream.of(move)));
  }

  public Diagram disconnect(Collection<Move> removed) {
    return removed.stream().noneMatch(this::allows)
        ? this
        : withMoves(moves().stream().filter(move -> !removed.contains(move)));
  }

  public Diagram place(String area, Position position) {
    Map<String, Position> placed = new LinkedHashMap<>(positions);
    placed.put(area, position);
    return with(structure.withPositions(placed));
  }

  public Diagram arrange() {
    return with(structure.withPositions(AutomaticLayout.of(areas(), arrows)));
  }

  /** Adds an area. If it had been deleted, its rows are fitted again. */
  public Diagram add(String area, Position position) {
    List<String> subset = new ArrayList<>(structure.subset());
    subset.removeAll(data.conditionsAgainst(dataName(area)));
    return with(place(area, position).structure.withSubset(subset));
  }

  /** Returns why an area cannot be deleted, if it cannot. */
  public Optional<String> objectionToDeleting(String area) {
    if (!isInData(area)) {
      return Optional.empty();
    }
    if (data.areStates()) {
      return Optional.of(
          area
              + " is a letter within the capture histories, so it has no rows of its own to leave out. Delete its arrows, or edit the histories.");
    }
    return fitted.size() > 1
        ? Optional.empty()
        : Optional.of("At least one area of the data must stay.");
  }

  /** Removes an area and its arrows, and leaves its rows out of the fit. */
  public Diagram delete(String area) {
    Map<String, Position> placed = new LinkedHashMap<>(positions);
    placed.remove(area);
    Set<String> subset = new LinkedHashSet<>(structure.subset());
    Map<String, String> names = new LinkedHashMap<>(structure.names());
    if (isInData(area)) {
      subset.addAll(data.conditionsAgainst(dataName(area)));
      if (!names.containsValue(dataName(area))) {
        names.remove(dataName(area));
      }
    }
    return with(structure
        .withPositions(placed)
        .withSubset(List.copyOf(subset))
        .withNames(names)
        .withMoves(structure
            .moves()
            .map(moves -> moves.stream()
                .filter(move -> !move.from().equals(area) && !move.to().equals(area))
                .toList())));
  }

  /** Returns why a new area cannot have this name, if it cannot. */
  public Optional<String> objectionToAdding(String name) {
    if (name.isBlank()) {
      return Optional.of("Type a name.");
    }
    return positions.containsKey(name)
        ? Optional.of("The diagram already has " + name + ".")
        : Optional.empty();
  }

  /** Returns why an area cannot take this name, if it cannot. */
  public Optional<String> objectionToRenaming(String area, String name) {
    if (name.isBlank()) {
      return Optional.of("Type a name.");
    }
    if (name.equals(area) || !isInData(area)) {
      return Optional.empty();
    }
    if (isInData(name) || leftOut().contains(name)) {
      return Optional.of("The data already have " + name + ". To pool two areas, edit the data.");
    }
    return data.areStates() && !Areas.isState(name)
        ? Optional.of("In capture histories an area is one letter, or one digit other than 0.")
        : Optional.empty();
  }

  /**
   * Renames an area. One of the data keeps its rows. One that is only drawn hands its arrows to the
   * area of that name, if there is one.
   */
  public Diagram rename(String area, String name) {
    UnaryOperator<String> renamed = each -> each.equals(area) ? name : each;
    Map<String, Position> placed = new LinkedHashMap<>();
    positions.forEach((each, position) -> placed.put(renamed.apply(each), position));
    Map<String, String> names = new LinkedHashMap<>(structure.names());
    if (isInData(area)) {
      names.put(dataName(area), name);
      names.remove(name, name);
    } else if (positions.containsKey(name)) {
      placed.put(name, position(name));
    }
    return with(structure
        .withPositions(placed)
        .withNames(names)
        .withMoves(structure
            .moves()
            .map(moves -> moves.stream()
                .map(move -> new Move(renamed.apply(move.from()), renamed.apply(move.to())))
                .filter(move -> !move.from().equals(move.to()))
                .distinct()
                .toList())));
  }

  private String shownName(String dataName) {
    return structure.names().getOrDefault(dataName, dataName);
  }

  private List<Move> moves() {
    return structure
        .moves()
        .orElseGet(() -> fitted.stream()
            .flatMap(from ->
                fitted.stream().filter(to -> !to.equals(from)).map(to -> new Move(from, to)))
            .toList());
  }

  /** Saves the present places, so that the areas do not jump when the moves change. */
  private Structure pinned() {
    return structure.withPositions(positions);
  }

  private Diagram withMoves(Stream<Move> moves) {
    return with(pinned().withMoves(Optional.of(moves.distinct().toList())));
  }

  private Diagram with(Structure changed) {
    return new Diagram(data, changed);
  }
}
