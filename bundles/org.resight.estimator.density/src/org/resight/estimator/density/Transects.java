package org.resight.estimator.density;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.data.TextColumn;

/**
 * The independent lines of a survey, numbered stratum by stratum.
 *
 * @param ofSegment the transect of each segment
 * @param stratum the stratum of each transect
 * @param length the length of each transect, in the effort unit
 * @param strata the names of the strata
 */
record Transects(int[] ofSegment, int[] stratum, double[] length, List<String> strata) {
  /** Segments that share a Transect.Label in one stratum are a transect; any other is its own. */
  static Transects of(Records segments) {
    boolean stratified = SurveyReader.isFilled(segments, Survey.REGION);
    long[] keys = new long[segments.size()];
    int[] regions = stratified ? segments.text(Survey.REGION).codes() : new int[keys.length];
    TextColumn own = segments.text(Survey.SAMPLE);
    TextColumn lines = segments.has(Survey.TRANSECT) ? segments.text(Survey.TRANSECT) : own;
    Arrays.setAll(
        keys,
        i -> (long) regions[i] << Integer.SIZE
            | (lines.isMissing(i) ? keys.length + own.code(i) : lines.code(i)));
    long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
    int[] ofSegment =
        Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(distinct, key)).toArray();
    double[] length = new double[distinct.length];
    NumberColumn effort = segments.numbers(Survey.EFFORT);
    for (int i = 0; i < ofSegment.length; i++) {
      length[ofSegment[i]] += effort.value(i);
    }
    return new Transects(
        ofSegment,
        Arrays.stream(distinct).mapToInt(key -> (int) (key >> Integer.SIZE)).toArray(),
        length,
        stratified ? segments.text(Survey.REGION).levels() : List.of("all"));
  }

  int count() {
    return length.length;
  }

  /** Returns the number of transects in each stratum. */
  int[] perStratum() {
    int[] counts = new int[strata.size()];
    Arrays.stream(stratum).forEach(h -> counts[h]++);
    return counts;
  }

  /** Sums a value of each transect by stratum. */
  double[] byStratum(IntToDoubleFunction value) {
    double[] sums = new double[strata.size()];
    for (int t = 0; t < stratum.length; t++) {
      sums[stratum[t]] += value.applyAsDouble(t);
    }
    return sums;
  }
}
