package org.resight.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.inference.Findings;
import org.resight.inference.FittedModel;

/** What an analysis found, as data. The workbench and every report are drawn from it. */
public final class Result {
  private final Map<String, Object> summary;
  private final String criterion;
  private final List<FittedModel> models;
  private final List<ResultTable> tables;
  private final List<Figure> figures;
  private final List<String> warnings;
  private final List<Citation> citations;

  private Result(Builder builder) {
    summary = Collections.unmodifiableMap(new LinkedHashMap<>(builder.summary));
    criterion = builder.criterion;
    models = List.copyOf(builder.models);
    tables = List.copyOf(builder.tables);
    figures = List.copyOf(builder.figures);
    warnings = List.copyOf(builder.warnings);
    citations = List.copyOf(builder.citations);
  }

  /** Starts a result. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that already holds this result. */
  public Builder toBuilder() {
    Builder builder = new Builder().rankedBy(criterion);
    builder.summary.putAll(summary);
    builder.models.addAll(models);
    builder.tables.addAll(tables);
    builder.figures.addAll(figures);
    builder.warnings.addAll(warnings);
    builder.citations.addAll(citations);
    return builder;
  }

  /** Returns facts about the data and headline figures, in order; each is a Long, Double or String. */
  public Map<String, Object> summary() {
    return summary;
  }

  /** Returns a number of the summary, or NaN if there is none. */
  public double summary(String key) {
    return summary.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns the key, among each model's statistics, of the criterion that ranked them; or empty. */
  public String criterion() {
    return criterion;
  }

  /** Returns the models, best first. */
  public List<FittedModel> models() {
    return models;
  }

  /** Returns the first model, if there is one. */
  public Optional<FittedModel> best() {
    return models.stream().findFirst();
  }

  /** Finds a model by name. */
  public Optional<FittedModel> model(String name) {
    return models.stream().filter(model -> model.name().equals(name)).findFirst();
  }

  /** Returns the tables beyond those of the models. */
  public List<ResultTable> tables() {
    return tables;
  }

  /** Returns the figures. */
  public List<Figure> figures() {
    return figures;
  }

  /** Returns what the user must know before trusting the numbers. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns what to cite. The host adds the declaration's citations. */
  public List<Citation> citations() {
    return citations;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result result && parts().equals(result.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(summary, criterion, models, tables, figures, warnings, citations);
  }

  /** Collects a result. */
  public static final class Builder {
    private final Map<String, Object> summary = new LinkedHashMap<>();
    private String criterion = "";
    private final List<FittedModel> models = new ArrayList<>();
    private final List<ResultTable> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Citation> citations = new LinkedHashSet<>();

    private Builder() {}

    /** Adds a count to the summary, which must not depend on the clock or on a file's name. */
    public Builder summary(String key, long value) {
      summary.put(key, value);
      return this;
    }

    /** Adds a number to the summary. */
    public Builder summary(String key, double value) {
      summary.put(key, value);
      return this;
    }

    /** Adds a word or phrase to the summary. */
    public Builder summary(String key, String value) {
      summary.put(key, value);
      return this;
    }

    /** Adds the ranked models, their warnings and their dispersion. */
    public Builder findings(Findings findings) {
      models.addAll(findings.models());
      warnings.addAll(findings.warnings());
      if (!Double.isNaN(findings.dispersion())) {
        summary("dispersion", findings.dispersion());
      }
      return findings.models().isEmpty() ? this : rankedBy(findings.criterion().key());
    }

    /** Names the statistic that ranked the models. */
    public Builder rankedBy(String key) {
      criterion = key;
      return this;
    }

    /** Adds a model after those already there. */
    public Builder model(FittedModel model) {
      models.add(model);
      return this;
    }

    /** Adds a table. */
    public Builder table(ResultTable table) {
      tables.add(table);
      return this;
    }

    /** Adds a figure. */
    public Builder figure(Figure figure) {
      figures.add(figure);
      return this;
    }

    /** Adds a warning: whole sentences that say what is doubtful and what to do. */
    public Builder warning(String warning) {
      warnings.add(warning);
      return this;
    }

    /** Adds a publication that only this result needs. */
    public Builder cite(Citation citation) {
      citations.add(citation);
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(this);
    }
  }
}
