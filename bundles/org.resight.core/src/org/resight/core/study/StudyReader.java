package org.resight.core.study;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.resight.data.InputException;

/** Turns the text of a study into a study. */
final class StudyReader {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");

  private final Path folder;
  private final Set<String> ids = new HashSet<>();

  private StudyReader(Path folder) {
    this.folder = folder;
  }

  /** Relative paths start from the folder of {@code file}, which also names it in messages. */
  static Study read(String text, Path file) {
    String name = String.valueOf(file.getFileName());
    try {
      Members study = Members.of(text, "the study");
      checkFormat(study.text(StudyFile.FORMAT_KEY), name);
      return new StudyReader(StudyFile.folder(file)).study(study);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          name + " is nested more than " + Members.DEEPEST
              + " levels deep, or has an overlong name or number, so it is not a study that Resight wrote.");
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new InputException(name + " is damaged or is not a Resight study: it stops being JSON"
          + (place == null
              ? ""
              : " at line " + place.getLineNr() + ", column " + place.getColumnNr())
          + ". Mend it in a text editor, or use a backup.");
    } catch (IOException e) {
      throw new InputException(
          name + " is damaged or is not a Resight study: " + e.getMessage() + ".");
    }
  }

  private static void checkFormat(String format, String name) throws IOException {
    if (!format.matches("[1-9][0-9]{0,8}")) {
      throw new IOException("it has no format number under '" + StudyFile.FORMAT_KEY + "'");
    }
    if (Integer.parseInt(format) > StudyFile.FORMAT) {
      throw new InputException(name + " was saved by a newer Resight, in study format " + format
          + "; this one reads formats up to " + StudyFile.FORMAT
          + ". Install the newer Resight to open it. The file has not been changed.");
    }
  }

  private Study study(Members study) throws IOException {
    List<DataSet> dataSets = new ArrayList<>();
    for (String json : study.elements("dataSets")) {
      dataSets.add(dataSet(Members.of(json, "data set " + (dataSets.size() + 1))));
    }
    List<StudyAnalysis> analyses = new ArrayList<>();
    for (String json : study.elements("analyses")) {
      analyses.add(analysis(Members.of(json, "analysis " + (analyses.size() + 1))));
    }
    return new Study(study.text("title"), study.text("notes"), dataSets, analyses, study.rest());
  }

  private DataSet dataSet(Members members) throws IOException {
    String id = id(members);
    String origin = members.text("origin");
    return new DataSet(
        id,
        name(members, id),
        path(members.required("file")),
        members.text("kind"),
        members.text("layout"),
        members.texts("reading"),
        members.texts("units"),
        members.lines("filter"),
        origin.isEmpty() ? Optional.empty() : Optional.of(path(origin)),
        members.rest());
  }

  private StudyAnalysis analysis(Members members) throws IOException {
    String id = id(members);
    return new StudyAnalysis(
        id,
        name(members, id),
        members.required("estimator"),
        members.texts("inputs"),
        members.texts("options"),
        diagram(members.object("diagram")),
        result(members.object("result")),
        members.rest());
  }

  private static Map<String, Position> diagram(Members areas) throws IOException {
    Map<String, Position> diagram = new LinkedHashMap<>();
    for (String area : areas.keys()) {
      List<String> place = areas.lines(area);
      areas.require(
          place.size() == 2 && place.stream().allMatch(StudyReader::isInteger),
          "needs two whole numbers for '" + area + "'");
      diagram.put(
          area, new Position(Integer.parseInt(place.get(0)), Integer.parseInt(place.get(1))));
    }
    return diagram;
  }

  private static boolean isInteger(String text) {
    return text.matches("-?[0-9]{1,10}") && Long.parseLong(text) == (int) Long.parseLong(text);
  }

  private static Optional<StoredResult> result(Members members) throws IOException {
    if (members.keys().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new StoredResult(
        members.text("basis"), members.json("report").orElse("null"), members.rest()));
  }

  private String id(Members members) throws IOException {
    String id = members.required("id");
    members.require(ID.matcher(id).matches(), "needs an id of letters, digits and hyphens");
    members.require(ids.add(id.toLowerCase(Locale.ROOT)), "repeats the id '" + id + "'");
    return id;
  }

  private static String name(Members members, String id) throws IOException {
    String name = members.text("name");
    return name.isBlank() ? id : name;
  }

  private Path path(String text) throws IOException {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new IOException("'" + text + "' cannot be the name of a file on this computer", e);
    }
  }
}
