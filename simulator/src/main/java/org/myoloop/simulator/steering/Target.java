package org.myoloop.simulator.steering;

import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** A round target. Lengths are in units of the ring's radius, from the screen's centre. */
public record Target(Vector2D centre, double width) {
  /** Returns Shannon's form of the index of difficulty, log₂(D/W + 1) (MacKenzie 1992). */
  public double difficultyBits() {
    return Math.log(centre.getNorm() / width + 1) / Math.log(2);
  }

  boolean holds(Vector2D cursor) {
    return cursor.distance(centre) <= width / 2;
  }
}
