package org.resight.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The immutable cells of a file as text, before any meaning is given to them. Title rows and the
 * header are rows like the others; empty rows are left out, and each row keeps its number.
 */
public final class Table {
  /** The most rows that a table can have. */
  public static final int MOST_ROWS = 5_000_000;

  /** The most columns that a table can have. */
  public static final int MOST_COLUMNS = 10_000;

  /** The most characters in one cell. */
  public static final int LONGEST_CELL = 100_000;

  private static final long MEGABYTE = 1 << 20;
  private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);

  private final String source;
  private final int[] rows;
  private final List<Cells> columns;
  private final short[] lengths;
  private final Map<String, String> notes;
  private final List<String> warnings;
  private final List<Problem> problems;

  private Table(Builder builder) {
    source = builder.source;
    rows = Arrays.copyOf(builder.rows, builder.size);
    lengths = Arrays.copyOf(builder.lengths, builder.size);
    columns = builder.columns.stream().map(GrowingCells::build).toList();
    notes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.notes));
    warnings = List.copyOf(builder.warnings);
    problems = List.copyOf(builder.problems);
  }

  /** Starts a table; {@code source} is the file's name. */
  public static Builder builder(String source) {
    return new Builder(source);
  }

  /** Returns the file's name. */
  public String source() {
    return source;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns the number of columns. */
  public int width() {
    return columns.size();
  }

  /** Returns the number that a spreadsheet shows beside the row at an index. */
  public int row(int index) {
    return rows[index];
  }

  /** Returns how many cells the row at an index was given, empty ones included. */
  public int length(int index) {
    return lengths[index];
  }

  /** Returns a cell, which is empty where the row ended early. */
  public String cell(int index, int column) {
    Cells cells = columns.get(column);
    return cells.value(cells.code(index));
  }

  /** Returns the cells of the row at an index. */
  public List<String> cells(int index) {
    return IntStream.range(0, width()).mapToObj(column -> cell(index, column)).toList();
  }

  /** Returns one column. */
  public Cells column(int column) {
    return columns.get(column);
  }

  /** Returns what the reader decided, such as the encoding or the sheet, by name. */
  public Map<String, String> notes() {
    return notes;
  }

  /** Returns what the reader had to assume. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the rows that the reader found broken, whatever their cells come to mean. */
  public List<Problem> problems() {
    return problems;
  }

  /**
   * One column, in which a repeated value is kept once and so need be parsed only once. Cells with
   * the same code are equal, though equal cells may have different codes. Code 0 is the empty cell.
   */
  public static final class Cells {
    private final String characters;
    private final int[] ends;
    private final int[] codes;

    private Cells(String characters, int[] ends, int[] codes) {
      this.characters = characters;
      this.ends = ends;
      this.codes = codes;
    }

    /** Returns the number of codes. */
    public int codes() {
      return ends.length;
    }

    /** Returns the code of the cell at an index. */
    public int code(int index) {
      return index < codes.length ? codes[index] : 0;
    }

    /** Returns the text of a code. */
    public String value(int code) {
      return code == 0 ? "" : characters.substring(ends[code - 1], ends[code]);
    }
  }

  /** Collects rows, and refuses with an {@link InputException} those beyond the limits. */
  public static final class Builder {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private final String source;
    private final List<GrowingCells> columns = new ArrayList<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private int[] rows = new int[16];
    private short[] lengths = new short[rows.length];
    private int size;
    private int offered;
    private long bytes;
    private int wanted = Integer.MAX_VALUE;
    private Runnable checkCancelled = () -> {};

    private Builder(String source) {
      this.source = source;
    }

    /** Keeps only the first rows, as for a preview. */
    public Builder first(int count) {
      wanted = count;
      return this;
    }

    /** Calls a check now and then as rows are added; it stops the reading by throwing. */
    public Builder watchedBy(Runnable check) {
      checkCancelled = check;
      return this;
    }

    /** Records a decision of the reader, for the user to see. */
    public Builder note(String name, String value) {
      notes.put(name, value);
      return this;
    }

    /** Records an assumption that could change the result. */
    public Builder warn(String message) {
      warnings.add(source + ": " + message);
      return this;
    }

    /** Makes a row a bad row; the message gives the cause and the remedy. */
    public Builder problem(int row, String message) {
      problems.add(new Problem(source, row, "", message));
      return this;
    }

    /**
     * Adds a row, unless all its cells are empty.
     *
     * @param row its number as a spreadsheet shows it, from 1
     * @return whether more rows are wanted
     */
    public boolean add(int row, List<String> cells) {
      if (offered++ % ROWS_BETWEEN_CHECKS == 0) {
        checkCancelled.run();
      }
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      if (width > 0 && size < wanted) {
        store(row, cells, width);
      }
      return size < wanted;
    }

    private void store(int row, List<String> cells, int width) {
      require(size < MOST_ROWS, row, MOST_ROWS + " rows");
      require(width <= MOST_COLUMNS, row, MOST_COLUMNS + " columns");
      while (columns.size() < width) {
        columns.add(new GrowingCells());
        bytes += (long) Integer.BYTES * size;
      }
      bytes += (long) Integer.BYTES * columns.size();
      for (int column = 0; column < width; column++) {
        String cell = cells.get(column);
        require(cell.length() <= LONGEST_CELL, row, LONGEST_CELL + " characters in a cell");
        // What may be a number will take a double as well, once it is parsed.
        boolean numeric = !cell.isEmpty() && cell.charAt(0) <= '9';
        bytes += columns.get(column).set(size, cell) + (numeric ? Double.BYTES : 0);
        if (bytes > MOST_BYTES) {
          throw refusal(
              row, MOST_BYTES / MEGABYTE + " MB of cells (a quarter of Java's memory, up to 1 GB)");
        }
      }
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        lengths = Arrays.copyOf(lengths, 2 * size);
      }
      lengths[size] = (short) Math.min(cells.size(), MOST_COLUMNS);
      rows[size++] = row;
    }

    private void require(boolean within, int row, String limit) {
      if (!within) {
        throw refusal(row, limit);
      }
    }

    private InputException refusal(int row, String limit) {
      String message = "the file is beyond the limit of " + limit
          + ". Keep only the rows and columns that the analysis needs.";
      return new InputException(List.of(new Problem(source, row, "", message)), "");
    }

    /** Returns the table. */
    public Table build() {
      return new Table(this);
    }
  }

  private static final class GrowingCells {
    // Beyond this many values a column is of measurements, which seldom repeat.
    private static final int MOST_REMEMBERED = 50_000;
    private static final int BYTES_TO_REMEMBER = 48;

    private final StringBuilder characters = new StringBuilder();
    private final Map<String, Integer> codeOf = new HashMap<>();
    private int[] ends = new int[4];
    private int values = 1;
    private String last = "";
    private int lastCode;
    private int[] codes = new int[4];
    private int size;

    /** Returns roughly how many bytes a new value took. */
    int set(int index, String cell) {
      if (cell.isEmpty()) {
        return 0;
      }
      if (index >= codes.length) {
        codes = Arrays.copyOf(codes, index + index / 2 + 1);
      }
      size = index + 1;
      int known = cell.equals(last) ? lastCode : codeOf.getOrDefault(cell, 0);
      last = cell;
      lastCode = known > 0 ? known : values;
      codes[index] = lastCode;
      return known > 0 ? 0 : append(cell);
    }

    private int append(String cell) {
      boolean remembered = values <= MOST_REMEMBERED;
      if (remembered) {
        codeOf.put(cell, values);
      } else if (values == MOST_REMEMBERED + 1 && size < 2 * MOST_REMEMBERED) {
        codeOf.clear();
      }
      if (values == ends.length) {
        ends = Arrays.copyOf(ends, values + values / 2);
      }
      ends[values++] = characters.append(cell).length();
      return Integer.BYTES + cell.length() + (remembered ? BYTES_TO_REMEMBER + cell.length() : 0);
    }

    Cells build() {
      return new Cells(
          characters.toString(), Arrays.copyOf(ends, values), Arrays.copyOf(codes, size));
    }
  }
}
