package org.myoloop.simulator.anatomy;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Locale;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * One way in which a limb can turn, as its anatomy file describes it. Each has two directions.
 *
 * @param positive the name of the direction in which the angle grows
 * @param negative the name of the opposite direction
 * @param referenceDeg the angle at which the muscles have their reference lengths
 * @param leastDeg the lower end of the range of motion
 * @param greatestDeg the upper end of the range of motion
 * @param armAnglesDeg the angles at which moment arms are tabulated
 * @param leverMm the torque about this axis over the force at the hand
 */
public record Axis(
    String name,
    Kind kind,
    String positive,
    String negative,
    double referenceDeg,
    double leastDeg,
    double greatestDeg,
    List<Double> armAnglesDeg,
    double leverMm,
    double inertiaKgM2,
    double dampingNmS) {

  /** The kinds of axis that the mechanics know. */
  public enum Kind {
    /** It lies across the limb. */
    HINGE,
    /**
     * It lies along the limb. The posture sets its angle, and muscles slide under the skin as it
     * turns.
     */
    ROTATION,
    /** It closes the hand. Its effort is measured as a force. */
    GRIP;

    @JsonCreator
    static Kind named(String name) {
      return Names.find(
          "kind of axis", name, List.of(values()), kind -> kind.name().toLowerCase(Locale.ROOT));
    }
  }

  public Axis {
    AnatomyChecks checks = new AnatomyChecks("axis", name);
    checks.given("kind", kind);
    checks.name("positive", positive);
    checks.name("negative", negative);
    checks.between("least_deg", leastDeg, -180, 180);
    checks.between("greatest_deg", greatestDeg, leastDeg + 1, 180);
    checks.between("reference_deg", referenceDeg, leastDeg, greatestDeg);
    checks.between("lever_mm", leverMm, 1, 1000);
    checks.between("inertia_kg_m2", inertiaKgM2, 0.0005, 10);
    checks.between("damping_nm_s", dampingNmS, 0, 100 * inertiaKgM2);
    armAnglesDeg = checks.list("arm_angles_deg", armAnglesDeg);
    for (int i = 0; i < armAnglesDeg.size(); i++) {
      checks.between(
          "next of the arm_angles_deg",
          armAnglesDeg.get(i),
          i == 0 ? -180 : armAnglesDeg.get(i - 1) + 1,
          180);
    }
  }

  public Range range() {
    return new Range(leastDeg, greatestDeg, Unit.DEGREE);
  }

  public double referenceRad() {
    return Math.toRadians(referenceDeg);
  }
}
