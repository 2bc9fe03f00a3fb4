package org.resight.estimator.density.internal.gam;

import static org.resight.estimator.density.internal.gam.Mesh.COEFFICIENTS;

import java.util.Arrays;
import org.resight.data.InputException;

/** Loess computed at the vertices of a mesh and interpolated, so that its cost is linear in the sites. */
final class LoessSmoother implements Smoother {
  private final Mesh mesh;
  private final Neighbourhood[] neighbourhoods;
  private final double[] coefficients;
  // The interpolation as a sparse matrix: site i has the entries from starts[i] to starts[i + 1].
  private final int[] starts;
  private int[] columns;
  private double[] shares;
  private int entries;
  private double[] weights = {};

  LoessSmoother(Sites sites, Term.Loess term, Runnable checkCancelled) {
    mesh = new Mesh(sites, term.span());
    int[] repeated = sites.repeated();
    neighbourhoods = new Neighbourhood[mesh.vertices().size()];
    for (int v = 0; v < neighbourhoods.length; v++) {
      checkCancelled.run();
      neighbourhoods[v] = new Neighbourhood(sites, repeated, mesh.vertices().get(v), term.span());
      if (neighbourhoods[v].isEmpty()) {
        throw new InputException(
            "The span of " + term
                + " is too small for so few distinct values: some neighbourhoods are empty. Use a larger span.");
      }
    }
    coefficients = new double[COEFFICIENTS * neighbourhoods.length];
    starts = new int[sites.count() + 1];
    columns = new int[4 * sites.dimensions() * sites.dimensions() * sites.count()];
    shares = new double[columns.length];
    int[] lastEntry = new int[coefficients.length];
    Arrays.fill(lastEntry, -1);
    for (int i = 0; i < sites.count(); i++) {
      int start = entries;
      mesh.interpolate(sites.x()[i], sites.y()[i], (coefficient, share) -> {
        if (lastEntry[coefficient] < start) {
          lastEntry[coefficient] = append(coefficient);
        }
        shares[lastEntry[coefficient]] += share;
      });
      starts[i + 1] = entries;
    }
  }

  private int append(int coefficient) {
    if (entries == columns.length) {
      columns = Arrays.copyOf(columns, entries + entries / 2);
      shares = Arrays.copyOf(shares, columns.length);
    }
    columns[entries] = coefficient;
    return entries++;
  }

  @Override
  public void reweight(double[] siteWeights) {
    weights = siteWeights;
    for (Neighbourhood neighbourhood : neighbourhoods) {
      neighbourhood.reweight(siteWeights);
    }
  }

  @Override
  public void smooth(double[] weightedValues, double[] fitted) {
    for (int v = 0; v < neighbourhoods.length; v++) {
      neighbourhoods[v].fit(weightedValues, coefficients, COEFFICIENTS * v);
    }
    for (int i = 0; i < fitted.length; i++) {
      double sum = 0;
      for (int e = starts[i]; e < starts[i + 1]; e++) {
        sum += shares[e] * coefficients[columns[e]];
      }
      fitted[i] = sum;
    }
  }

  @Override
  public double at(double x, double y) {
    double[] sum = {0};
    mesh.interpolate(x, y, (coefficient, share) -> sum[0] += share * coefficients[coefficient]);
    return sum[0];
  }

  @Override
  public double trace() {
    double trace = 0;
    for (int i = 0; i < weights.length; i++) {
      for (int e = starts[i]; e < starts[i + 1]; e++) {
        trace += weights[i]
            * shares[e]
            * neighbourhoods[columns[e] / COEFFICIENTS].influence(columns[e] % COEFFICIENTS, i);
      }
    }
    return trace;
  }
}
