package org.myoloop.simulator.steering;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * One attempt at a target.
 *
 * @param seconds from the target's showing to the end of the dwell, or to the time-out
 * @param path the cursor's places, thinned for drawing
 * @param pathLength the whole distance that the cursor went
 * @param exits how often the cursor left the target before the dwell was complete
 */
public record Reach(
    Target target,
    boolean isHit,
    double seconds,
    List<Vector2D> path,
    double pathLength,
    int exits) {
  private static final int STEPS_PER_POINT = TargetTask.steps(0.05);

  public Reach {
    path = List.copyOf(path);
  }

  /** Sums up the cursor's place at every step. */
  static Reach of(Target target, List<Vector2D> places, boolean isHit) {
    int last = places.size() - 1;
    return new Reach(
        target,
        isHit,
        last * TargetTask.STEP_SECONDS,
        IntStream.rangeClosed(0, last)
            .filter(i -> i % STEPS_PER_POINT == 0 || i == last)
            .mapToObj(places::get)
            .toList(),
        IntStream.range(0, last).mapToDouble(i -> places.get(i).distance(places.get(i + 1))).sum(),
        (int)
            IntStream.range(0, last)
                .filter(i -> target.holds(places.get(i)) && !target.holds(places.get(i + 1)))
                .count());
  }

  /** Returns the straight distance from the path's start to its end, over its length. */
  double efficiency() {
    return pathLength > 0 ? path.get(0).distance(path.get(path.size() - 1)) / pathLength : 0;
  }
}
