package org.resight.data;

/** How distance is measured between two positions. */
public enum Geometry {
  /** Straight lines between x, y positions, in their own unit. */
  PLANE {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }
  },
  /** Great circles between longitude, latitude positions in degrees, in kilometres. */
  SPHERE {
    @Override
    public double distance(double x1, double y1, double x2, double y2) {
      double north = Math.sin(Math.toRadians(y2 - y1) / 2);
      double east = Math.sin(Math.toRadians(x2 - x1) / 2);
      double haversine =
          north * north + Math.cos(Math.toRadians(y1)) * Math.cos(Math.toRadians(y2)) * east * east;
      return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
  };

  /** The Earth's mean radius in kilometres. */
  public static final double EARTH_RADIUS = 6371.0088;

  /** Returns the distance between two positions; on the sphere, x is longitude and y is latitude. */
  public abstract double distance(double x1, double y1, double x2, double y2);
}
