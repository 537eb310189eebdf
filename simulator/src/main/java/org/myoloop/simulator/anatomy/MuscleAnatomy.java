package org.myoloop.simulator.anatomy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * One muscle of the average subject.
 *
 * @param referenceLength fibre length over optimal length, with the joint at its reference angles
 * @param armsMm by the name of an axis, the moment arm at each of that axis's tabulated angles; an
 *     axis that the muscle does not cross is left out
 * @param habit the muscle's load-sharing weight, relative to its synergists
 * @param posturalTone the tone that holding the posture adds, as a multiple of the tone at rest
 */
public record MuscleAnatomy(
    String name,
    double peakForceNewtons,
    double optimalLengthMm,
    double pennationDeg,
    double referenceLength,
    Map<String, List<Double>> armsMm,
    int motorUnits,
    double habit,
    double posturalTone,
    Belly belly,
    Rotation rotation) {
  private static final double MAX_NEWTONS = 10_000;

  public MuscleAnatomy {
    AnatomyChecks checks = new AnatomyChecks("muscle", name);
    checks.between("peak_force_newtons", peakForceNewtons, 1, MAX_NEWTONS);
    checks.between("optimal_length_mm", optimalLengthMm, 15, 250);
    checks.between("pennation_deg", pennationDeg, 0, 30);
    checks.between("reference_length", referenceLength, 0.6, 1.5);
    checks.between("motor_units", motorUnits, 30, 2000);
    checks.between("postural_tone", posturalTone, 0, 20);
    checks.between("habit", habit, 0.01, 100);
    checks.between("around_deg", checks.given("belly", belly).aroundDeg, -360, 360);
    checks.between("width_deg", belly.widthDeg, 1, 360);
    checks.between("top_mm", belly.topMm, 0, belly.bottomMm - 1);
    checks.between("end_plate_mm", belly.endPlateMm, -500, 500);
    checks.between("end_plate_spread_mm", belly.endPlateSpreadMm, 0, 200);
    armsMm = Map.copyOf(checks.given("arms_mm", armsMm));
    rotation = rotation == null ? Rotation.NONE : rotation;
  }

  /**
   * Throws an {@link InputException} unless the muscle fits a limb of these axes and this radius.
   */
  void requireFit(List<Axis> axes, double limbRadiusMm) {
    AnatomyChecks checks = new AnatomyChecks("muscle", name);
    checks.between("bottom_mm", belly.bottomMm, 1, limbRadiusMm - 1);
    armsMm.forEach(
        (axisName, arms) -> {
          int angles = Names.find("axis", axisName, axes, Axis::name).armAnglesDeg().size();
          if (arms.size() != angles) {
            throw new InputException(
                "%s has %d moment arms about %s. Give one for each of that axis's %d arm_angles_deg."
                    .formatted(name, arms.size(), axisName, angles));
          }
          arms.forEach(mm -> checks.between("moment arm about " + axisName, mm, -150, 150));
        });
  }

  /** Returns the muscle with its peak force scaled, and its fibres in another place. */
  public MuscleAnatomy withSizeAndBelly(double size, Belly moved) {
    return new MuscleAnatomy(
        name,
        Math.max(1, Math.min(MAX_NEWTONS, size * peakForceNewtons)),
        optimalLengthMm,
        pennationDeg,
        referenceLength,
        armsMm,
        motorUnits,
        habit,
        posturalTone,
        moved,
        rotation);
  }

  /** Returns whether the muscle can turn any of these axes. */
  public boolean crossesAny(List<Axis> axes) {
    return axes.stream().anyMatch(axis -> armsMm.containsKey(axis.name()));
  }

  List<Double> armsAboutMm(Axis axis) {
    return armsMm.getOrDefault(axis.name(), Collections.nCopies(axis.armAnglesDeg().size(), 0.0));
  }

  /** Returns the moment arm about an axis, in a limb whose size is a factor on the average. */
  public MomentArm momentArm(Axis axis, double size) {
    return new MomentArm(axis, armsAboutMm(axis), size);
  }

  /** Returns how far the fibres reach either way from the middle of the end-plate zone. */
  public double halfSpanMm() {
    return belly.endPlateSpreadMm() + optimalLengthMm * referenceLength / 2;
  }

  /**
   * The region that holds the fibres: a sector of the limb's cross-section, with depths from the
   * surface of the muscle layer. End-plates are distributed uniformly within ± the spread; distal
   * is positive.
   */
  public record Belly(
      double aroundDeg,
      double widthDeg,
      double topMm,
      double bottomMm,
      double endPlateMm,
      double endPlateSpreadMm) {}

  /**
   * The effects of forearm rotation on the muscle.
   *
   * @param arm factors on the flexion moment arm when supinated, neutral and pronated
   * @param habit factors on the load-sharing weight in the same postures
   * @param slideMm how far the belly slides under the skin from supinated to pronated
   */
  public record Rotation(List<Double> arm, List<Double> habit, double slideMm) {
    private static final double FULL_ROTATION_RAD = Math.toRadians(80);

    static final Rotation NONE = new Rotation(List.of(1.0, 1.0, 1.0), List.of(1.0, 1.0, 1.0), 0);

    public Rotation {
      arm = threeFactors(arm);
      habit = threeFactors(habit);
      new Range(-100, 100, Unit.MILLIMETRE).check("The slide of a muscle", slideMm / 1000);
    }

    private static List<Double> threeFactors(@Nullable List<Double> factors) {
      if (factors == null
          || factors.size() != 3
          || !factors.stream().allMatch(factor -> factor >= 0.2 && factor <= 5)) {
        throw new InputException(
            "Under rotation, arm and habit each need three factors from 0.2 to 5: supinated, neutral and pronated.");
      }
      return List.copyOf(factors);
    }

    public double armFactor(double postureRad) {
      return at(arm, postureRad);
    }

    public double habitFactor(double postureRad) {
      return at(habit, postureRad);
    }

    public double slideMm(double forearmRotationRad) {
      return slideMm * forearmRotationRad / (2 * FULL_ROTATION_RAD);
    }

    private static double at(List<Double> factors, double postureRad) {
      double end = factors.get(postureRad < 0 ? 0 : 2);
      return factors.get(1) + (end - factors.get(1)) * Math.abs(postureRad) / FULL_ROTATION_RAD;
    }
  }
}
