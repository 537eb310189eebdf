package org.myoloop.estimators.frontend;

/** A front end at work on one trial. Not thread-safe. */
public interface Features {
  int width();

  /** Takes the next frame, and returns whether it wrote a new row. */
  boolean next(double[] frame, double[] row);
}
