package org.myoloop.estimators;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A class that a classifier can choose.
 *
 * @param effort the effort that the class represents
 * @param torque the mean of the target over the training windows of this class, in SI units
 */
@API(status = API.Status.STABLE, since = "0.1")
public record EffortClass(Effort effort, double torque) {
  /** Returns the index of the class whose torque is nearest to the given one. */
  public static int nearest(List<EffortClass> classes, double torque) {
    return IntStream.range(0, classes.size())
        .boxed()
        .min(Comparator.comparingDouble(c -> Math.abs(classes.get(c).torque() - torque)))
        .orElseThrow();
  }

  /** Returns the torque that a classifier's output stands for; NaN if it is no class. */
  @API(status = API.Status.INTERNAL)
  public static double torqueOf(List<EffortClass> classes, double output) {
    return output >= 0 && output < classes.size() ? classes.get((int) output).torque() : Double.NaN;
  }
}
