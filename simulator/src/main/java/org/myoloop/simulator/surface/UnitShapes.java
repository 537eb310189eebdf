package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The potential of each of a muscle's units at every channel, against the distance that it has
 * travelled. A shape is worked out when its unit first fires. Thread-safe.
 */
final class UnitShapes {
  /** Beyond this many territory radii from a pole, a unit counts as a point at its centre. */
  private static final double POINT_LIKE_RADII = 5;

  /**
   * Everything that decides the shapes.
   *
   * @param slideRad how far the muscle has slid round the limb
   */
  record Place(
      MuscleFibres muscle,
      int lengthSteps,
      List<ContactLine> lines,
      int channels,
      double slideRad) {}

  private final Place place;
  private final FibrePotentials fibres;
  private final AtomicReferenceArray<float[]> shapes;

  UnitShapes(Place place) {
    this.place = place;
    this.fibres = place.muscle().potentialsAt(place.lengthSteps());
    this.shapes = new AtomicReferenceArray<>(place.muscle().territories.size());
  }

  long maxBytes() {
    return (long) Float.BYTES * shapes.length() * place.channels() * fibres.points();
  }

  /** Returns a unit's potential in volts at steps of 1 mm, with the channels interleaved. */
  float[] of(int unit) {
    float[] shape = shapes.get(unit);
    if (shape == null) {
      shape = compute(place.muscle().territories.get(unit));
      shapes.lazySet(unit, shape);
    }
    return shape;
  }

  private float[] compute(MotorUnitTerritory territory) {
    // The muscle's origin is fixed, so the middle of a fibre moves by half its change of length.
    double endPlateMm =
        territory.endPlateMm() + place.lengthSteps() * MuscleFibres.LENGTH_STEP_MM / 2;
    float[] w = new float[fibres.span() * place.channels()];
    float[] row = new float[VolumeConductor.ROW_LENGTH];
    for (ContactLine line : place.lines()) {
      int length = 0;
      for (ContactLine.Term term : line.terms()) {
        length = Math.max(length, fibres.rowLength(endPlateMm - term.alongMm()));
      }
      fillRow(territory, line, row, length);
      for (ContactLine.Term term : line.terms()) {
        fibres.addPole(row, endPlateMm - term.alongMm(), term.weight(), w, term.channel());
      }
    }
    return fibres.potential(w);
  }

  private void fillRow(MotorUnitTerritory territory, ContactLine line, float[] row, int length) {
    Arrays.fill(row, 0, length, 0);
    List<MotorUnitTerritory.Point> points = territory.points();
    double turnRad = place.slideRad() - line.aroundRad();
    boolean far =
        place.muscle().limbRadiusMm
                * VolumeConductor.shorterWayRad(points.get(0).aroundRad() + turnRad)
            > POINT_LIKE_RADII * territory.radiusMm();
    int pointCount = far ? 1 : points.size();
    for (int i = 0; i < pointCount; i++) {
      MotorUnitTerritory.Point point = points.get(i);
      line.conductor()
          .addRow(
              point.aroundRad() + turnRad,
              point.depthMm(),
              territory.fibreCount() / pointCount,
              row,
              length);
    }
  }
}
