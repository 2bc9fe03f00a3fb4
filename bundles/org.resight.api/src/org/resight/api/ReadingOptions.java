package org.resight.api;

import java.util.List;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Sightings;

/** The options of reading files that every estimator has without declaring them. */
public final class ReadingOptions {
  /** The order of the parts of a date. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** What separates a number's whole part from its fraction. */
  public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** What separates the cells of a text file. */
  public enum Separator {
    /** A tab. */
    TAB,
    /** A semicolon. */
    SEMICOLON,
    /** A vertical bar. */
    BAR,
    /** A comma. */
    COMMA,
    /** One or more spaces. */
    SPACE
  }

  /** What a row of sightings stands for. */
  public enum EachRow {
    /** One animal, whose identity may have spaces in it. */
    IDENTIFICATION,
    /** Animals seen together, whose identities are listed in one cell. */
    GROUP
  }

  /** Headers that are not recognised by themselves. */
  public static final Option<List<String>> COLUMN = Option.lines(
      "column",
      "ROLE=HEADER names the column for a role, as in id=dolphin_id. It can be repeated.");

  /** The order within dates. */
  public static final Option<DateOrder> DATE_ORDER = Option.choice(
      "date-order",
      "The order of day, month and year, where the dates do not show it.",
      DateOrder.class);

  /** The sheet of a workbook. */
  public static final Option<String> SHEET =
      Option.text("sheet", "The sheet of a workbook to read.");

  /** Placeholders for an unknown animal. */
  public static final Option<List<String>> UNIDENTIFIED = Option.lines(
      "unidentified",
      "An identity that means that the animal was not identified. Its rows are left out and counted. It can be repeated.");

  /** Whether to go on without bad rows. */
  public static final Option<Boolean> SKIP_BAD_ROWS = Option.flag(
      "skip-bad-rows", "Leaves out the rows that cannot be used, and counts them in the result.");

  /** Conditions on rows. */
  public static final Option<List<String>> SUBSET = Option.lines(
      "subset",
      "Keeps only the rows that meet a condition, as in sex=F or date>=2005-01-01. It can be repeated.");

  /** Other names for areas. */
  public static final Option<List<String>> RENAME_AREA = Option.lines(
      "rename-area",
      "OLD=NEW gives an area another name in the moves and the result. A subset uses the old name. It can be repeated.");

  /** The character set of a text file. */
  public static final Option<String> ENCODING = Option.text(
      "encoding",
      "The character set of a text file that does not show its own, such as windows-1250.");

  /** The separator of a text file. */
  public static final Option<Separator> SEPARATOR = Option.choice(
      "separator", "What separates the cells of a text file, if it is misjudged.", Separator.class);

  /** The decimal mark. */
  public static final Option<DecimalMark> DECIMAL = Option.choice(
      "decimal", "The decimal mark, where the numbers do not show it.", DecimalMark.class);

  /** Whether identities are listed several to a cell. */
  public static final Option<EachRow> EACH_ROW = Option.choice(
      "each-row",
      "Whether a row of sightings is one identification, or a group with its identities in one cell.",
      EachRow.class);

  /** The frequency columns of a MARK file. */
  public static final Option<Integer> MARK_GROUPS = Option.integer(
      "mark-groups",
      "How many of the numbers after each history of a MARK file are frequencies; the rest are covariates.",
      1,
      1000);

  /** A table of individuals. Only an estimator that reads identities has this option. */
  public static final Option<Records> SUPPLEMENT = Option.data(
      "supplement",
      "A table of individuals. Its columns, such as sex, are added to each animal's rows, for --subset.",
      Layout.of("individuals", "individuals", Sightings.ID));

  /** Options for one of several files. Only an estimator that can take several has this option. */
  public static final Option<List<String>> FOR = Option.lines(
      "for",
      "INPUT:OPTION=VALUE gives an option of reading to one input alone, as in effort:date-order=dmy. It can be repeated.");

  /** All of these that apply to any one file. */
  public static final List<Option<?>> ALL = List.of(
      COLUMN,
      DATE_ORDER,
      SHEET,
      UNIDENTIFIED,
      SKIP_BAD_ROWS,
      SUBSET,
      RENAME_AREA,
      ENCODING,
      SEPARATOR,
      DECIMAL,
      EACH_ROW,
      MARK_GROUPS);

  private ReadingOptions() {}
}
