package org.myoloop.simulator.anatomy;

import java.util.List;

/**
 * One muscle of the average subject.
 *
 * @param referenceLength fibre length over optimal length, with the joint at its reference angles
 * @param armsMm for each axis, the moment arm at each of that axis's tabulated angles
 * @param habit the muscle's load-sharing weight, relative to its synergists
 */
public record MuscleAnatomy(
    String name,
    double peakForceNewtons,
    double optimalLengthMm,
    double pennationDeg,
    double referenceLength,
    List<List<Double>> armsMm,
    int motorUnits,
    double habit,
    Belly belly,
    Rotation rotation) {
  public MuscleAnatomy {
    armsMm = armsMm.stream().map(List::copyOf).toList();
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

    public Rotation {
      arm = List.copyOf(arm);
      habit = List.copyOf(habit);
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
