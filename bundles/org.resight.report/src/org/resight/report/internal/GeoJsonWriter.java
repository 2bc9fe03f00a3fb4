package org.resight.report.internal;

import static org.resight.report.internal.json.Trees.object;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.api.ResultTable;
import org.resight.io.AtomicFile;
import org.resight.report.internal.json.Trees;

/** Writes each table that has a longitude and a latitude as GeoJSON points (RFC 7946). */
public final class GeoJsonWriter implements ReportWriter {
  @Override
  public void write(Report report, Path folder) throws IOException {
    for (Map.Entry<String, ResultTable> file :
        ReportFiles.tables(report, ".geojson").entrySet()) {
      ResultTable table = file.getValue();
      List<String> headers = table.columns().stream()
          .map(header -> header.toLowerCase(Locale.ROOT))
          .toList();
      int longitude = headers.indexOf("longitude");
      int latitude = headers.indexOf("latitude");
      if (longitude >= 0 && latitude >= 0) {
        List<Object> features = table.rows().stream()
            .<Object>map(row -> object(
                "type", "Feature",
                "geometry", point(row.get(longitude), row.get(latitude)),
                "properties", properties(table.columns(), row)))
            .toList();
        Object collection =
            object("type", "FeatureCollection", "name", table.title(), "features", features);
        AtomicFile.write(folder.resolve(file.getKey()), out -> {
          try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
            Trees.write(collection, generator);
          }
        });
      }
    }
  }

  /** Returns the geometry, which is null for a row that has no place on the globe. */
  private static Object point(Object longitude, Object latitude) {
    if (longitude instanceof Number x
        && latitude instanceof Number y
        && Math.abs(x.doubleValue()) <= 360
        && Math.abs(y.doubleValue()) <= 90) {
      return object(
          "type", "Point", "coordinates", List.of(Math.IEEEremainder(x.doubleValue(), 360), y));
    }
    return Trees.NULL;
  }

  private static Object properties(List<String> columns, List<Object> row) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      String key = columns.get(c);
      while (properties.containsKey(key)) {
        key += "_";
      }
      properties.put(key, row.get(c));
    }
    return properties;
  }
}
