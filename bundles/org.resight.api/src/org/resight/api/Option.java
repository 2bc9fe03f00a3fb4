package org.resight.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Numbers;
import org.resight.data.Records;

/**
 * One typed, immutable setting. The form, the command line, help, validation and the study file are
 * all made from it. Keep options in constants:
 *
 * <pre>{@code
 * static final Option<Double> MIN_LAG =
 *     Option.positive("min-lag", "The shortest lag that is fitted.").unit("days").byDefault(1.0);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*");

  /** What kind of control edits an option. Later versions may add kinds; all but DATA can be edited as text. */
  public enum Kind {
    /** A table of records, given as a file. */
    DATA,
    /** On or off. */
    FLAG,
    /** A number. */
    NUMBER,
    /** One of {@link Option#choices}. */
    CHOICE,
    /** One line of text. */
    TEXT,
    /** Several lines of text; on the command line, the option is repeated. */
    LINES,
    /** The arrows of a movement diagram. */
    MOVES
  }

  private final String name;
  private final String help;
  private final Domain<T> domain;
  private final String unit;
  private final Optional<T> fallback;
  private final boolean required;

  private Option(
      String name,
      String help,
      Domain<T> domain,
      String unit,
      Optional<T> fallback,
      boolean required) {
    if (!NAME.matcher(name).matches() || help.isBlank()) {
      throw new IllegalArgumentException(
          "Option '" + name + "' needs a name of hyphenated words, and help");
    }
    this.name = name;
    this.help = help;
    this.domain = domain;
    this.unit = unit;
    this.fallback = fallback;
    this.required = required;
  }

  private static <T> Option<T> of(String name, String help, Domain<T> domain) {
    return new Option<>(name, help, domain, "", Optional.empty(), false);
  }

  /** Returns an input file, which the host reads in the first of the layouts that it has the columns for. */
  public static Option<Records> data(String name, String help, Layout... layouts) {
    String expected =
        "a file of " + Stream.of(layouts).map(Layout::toString).collect(Collectors.joining(" or "));
    return of(
        name,
        help,
        new Domain<Records>(
            Kind.DATA,
            expected,
            text -> Optional.empty(),
            Records::source,
            List.of(),
            List.of(layouts)));
  }

  /** Returns a switch that is off by default. */
  public static Option<Boolean> flag(String name, String help) {
    Domain<Boolean> domain = Domain.of(
        Kind.FLAG,
        "true or false",
        text -> Stream.of(true, false)
            .filter(value -> text.equalsIgnoreCase(value.toString()))
            .findFirst(),
        String::valueOf);
    return of(name, help, domain).byDefault(false);
  }

  /** Returns a finite number between limits, which are included and may be infinite. */
  public static Option<Double> number(String name, String help, double least, double most) {
    return of(
        name,
        help,
        Domain.<Double>of(
            Kind.NUMBER,
            "a number" + Domain.limits(least, most),
            text -> Domain.number(text, least, most),
            Numbers::exact));
  }

  /** Returns a finite number above zero. */
  public static Option<Double> positive(String name, String help) {
    return of(
        name,
        help,
        Domain.<Double>of(
            Kind.NUMBER,
            "a number above 0",
            text -> Domain.number(text, Double.MIN_NORMAL, Double.MAX_VALUE),
            Numbers::exact));
  }

  /** Returns a whole number between limits, which are included. */
  public static Option<Integer> integer(String name, String help, int least, int most) {
    return of(
        name,
        help,
        Domain.<Integer>of(
            Kind.NUMBER,
            "a whole number" + Domain.limits(least, most),
            text -> Domain.whole(text, least, most).map(Long::intValue),
            String::valueOf));
  }

  /** Returns one or more numbers between limits, separated by commas. */
  public static Option<List<Double>> numbers(String name, String help, double least, double most) {
    return parsed(
        name,
        help,
        "numbers" + Domain.limits(least, most) + ", separated by commas",
        text -> Domain.numbers(text, least, most),
        values -> values.stream().map(Numbers::exact).collect(Collectors.joining(",")));
  }

  /** Returns one of an enum's constants, which are written in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(String name, String help, Class<E> type) {
    return choice(
        name,
        help,
        List.copyOf(EnumSet.allOf(type)),
        value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Returns one of the values, which are written as {@code label} gives them. */
  public static <T> Option<T> choice(
      String name, String help, List<T> values, Function<T, String> label) {
    List<String> labels = values.stream().map(label).toList();
    return of(
        name,
        help,
        new Domain<T>(
            Kind.CHOICE,
            "one of " + String.join(", ", labels),
            text -> values.stream()
                .filter(value -> label.apply(value).equalsIgnoreCase(text))
                .findFirst(),
            label,
            labels,
            List.of()));
  }

  /** Returns a line of text. */
  public static Option<String> text(String name, String help) {
    return parsed(
        name,
        help,
        "some text",
        text -> Optional.of(text).filter(line -> !line.isEmpty()),
        text -> text);
  }

  /** Returns names separated by commas. */
  public static Option<List<String>> names(String name, String help) {
    return parsed(
        name,
        help,
        "names separated by commas",
        text -> Domain.parts(text, ","),
        names -> String.join(",", names));
  }

  /** Returns an option that can be repeated. As text, its values are separated by line ends. */
  public static Option<List<String>> lines(String name, String help) {
    return of(
        name,
        help,
        Domain.<List<String>>of(
            Kind.LINES,
            "some text",
            text -> Domain.parts(text, "\\R"),
            lines -> String.join("\n", lines)));
  }

  /** Returns the allowed moves between areas, which the workbench edits as a diagram. */
  public static Option<List<Move>> moves(String name, String help) {
    return of(
        name,
        help,
        Domain.<List<Move>>of(
            Kind.MOVES, "moves such as A>B,B>A, or none", MoveList::parse, MoveList::format));
  }

  /**
   * Returns a line of text with a syntax of its own.
   *
   * @param expected completes "must be ...", as in "a duration such as 2h"
   * @param parser returns nothing for bad text, or throws {@link InputException} to say more
   * @param formatter returns text that parses to an equal value
   */
  public static <T> Option<T> parsed(
      String name,
      String help,
      String expected,
      Function<String, Optional<T>> parser,
      Function<T, String> formatter) {
    return of(name, help, Domain.of(Kind.TEXT, expected, parser, formatter));
  }

  static Option<Long> anyLong(String name, String help) {
    return of(
        name,
        help,
        Domain.<Long>of(
            Kind.NUMBER,
            "a whole number",
            text -> Domain.whole(text, Long.MIN_VALUE, Long.MAX_VALUE),
            String::valueOf));
  }

  /** Returns this option with a unit. */
  public Option<T> unit(String newUnit) {
    return new Option<>(name, help, domain, newUnit, fallback, required);
  }

  /** Returns this option with a value for when it is not given. */
  public Option<T> byDefault(T value) {
    check(value);
    return new Option<>(name, help, domain, unit, Optional.ofNullable(value), false);
  }

  /** Returns this option as one that must be given. */
  public Option<T> required() {
    return new Option<>(name, help, domain, unit, Optional.empty(), true);
  }

  /** Returns the name, without leading hyphens. */
  public String name() {
    return name;
  }

  /** Returns what it does, in whole sentences. */
  public String help() {
    return help;
  }

  /** Returns the unit, or empty. */
  public String unit() {
    return unit;
  }

  /** Returns what kind of control edits it. */
  public Kind kind() {
    return domain.kind();
  }

  /** Describes the values that it takes, as in "a number from 0 to 1". */
  public String expected() {
    return domain.expected();
  }

  /** Returns the choices as text; none unless the kind is CHOICE. */
  public List<String> choices() {
    return domain.choices();
  }

  /** Returns the layouts that it accepts; none unless the kind is DATA. */
  public List<Layout> layouts() {
    return domain.layouts();
  }

  /** Tells whether it must be given. */
  public boolean isRequired() {
    return required;
  }

  /** Returns the default. */
  public Optional<T> defaultValue() {
    return fallback;
  }

  /** Returns the default as text. */
  public Optional<String> defaultText() {
    return fallback.map(this::format);
  }

  /**
   * Returns the value that text stands for.
   *
   * @throws InputException if it stands for none
   */
  public T parse(String text) {
    return domain
        .parser()
        .apply(text.strip())
        .orElseThrow(
            () -> new InputException(this + " must be " + expected() + ", not '" + text + "'."));
  }

  /** Returns text that {@link #parse} turns back into the value. */
  public String format(T value) {
    return domain.formatter().apply(value);
  }

  /** Returns the name as on the command line. */
  @Override
  public String toString() {
    return "--" + name;
  }

  void check(T value) {
    if (!(value instanceof Records records)) {
      parse(format(value));
    } else if (layouts().stream().noneMatch(layout -> layout.fits(records))) {
      throw new InputException(
          this + " must be " + expected() + ", which " + records.source() + " is not.");
    }
  }
}
