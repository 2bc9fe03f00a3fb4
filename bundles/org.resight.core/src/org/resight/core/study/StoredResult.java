package org.resight.core.study;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.Report;
import org.resight.report.JsonReport;

/** A result as a study keeps it: as JSON, so that it is saved unchanged whoever made it. */
public final class StoredResult {
  private final String basis;
  private final String json;
  private final Extras extras;
  private volatile @Nullable Optional<Report> report;

  StoredResult(String basis, String json, Extras extras) {
    this.basis = basis;
    this.json = json;
    this.extras = extras;
  }

  /**
   * Keeps a report.
   *
   * @param basis what {@link Basis#of} gave just before the run
   */
  public static StoredResult of(Report report, String basis) {
    try {
      StringWriter text = new StringWriter();
      JsonReport.write(report, text);
      StoredResult stored = new StoredResult(basis, Members.compact(text.toString()), Extras.NONE);
      stored.report = Optional.of(report);
      return stored;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the digest of the data and options that it came from. */
  public String basis() {
    return basis;
  }

  /** Returns the report, unless this version cannot read it. */
  public Optional<Report> report() {
    Optional<Report> known = report;
    if (known == null) {
      known = parsed();
      report = known;
    }
    return known;
  }

  private Optional<Report> parsed() {
    try {
      return Optional.of(JsonReport.read(new java.io.StringReader(json)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  String json() {
    return json;
  }

  Extras extras() {
    return extras;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredResult that
        && basis.equals(that.basis)
        && json.equals(that.json)
        && extras.equals(that.extras);
  }

  @Override
  public int hashCode() {
    return Objects.hash(basis, json);
  }
}
