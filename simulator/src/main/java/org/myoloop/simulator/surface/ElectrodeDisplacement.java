package org.myoloop.simulator.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.electrode.ElectrodeArray;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

/**
 * The displacement of the electrodes from their initial placement, at one moment.
 *
 * @param creep the completed fraction of each array's own slow random drift, from 0 to 1
 * @param forearmRotationRad the forearm's rotation from its default posture
 */
record ElectrodeDisplacement(
    double acrossMm,
    double aroundRad,
    double alongMm,
    double rotationRad,
    double creep,
    double forearmRotationRad) {
  // Standard deviations of each array's creep, and of its error when it is reapplied.
  private static final double CREEP_MM = 2;
  private static final double REAPPLIED_ACROSS_MM = 5;
  private static final double REAPPLIED_ALONG_MM = 8;
  private static final double REAPPLIED_ROTATION_RAD = Math.toRadians(8);

  /** Roughly how far a contact or a muscle moves for each radian of either rotation. */
  private static final double MM_PER_RAD = 10;

  /** Roughly how far a contact moves for each radian round the limb. */
  private static final double GIRTH_MM_PER_RAD = 40;

  /** No displacement: the electrodes as they are put on. */
  static final ElectrodeDisplacement NONE = new ElectrodeDisplacement(0, 0, 0, 0, 0, 0);

  /** Returns the displacement at a time in a trial, with the forearm rotated to an angle. */
  static ElectrodeDisplacement at(Setup setup, double seconds, double postureRad) {
    return new ElectrodeDisplacement(
        1000 * setup.valueAt(Disturbance.SHIFT, seconds),
        setup.valueAt(Disturbance.SHIFT_AROUND, seconds),
        1000 * setup.valueAt(Disturbance.SHIFT_ALONG, seconds),
        setup.valueAt(Disturbance.ROTATION, seconds),
        setup.driftAt(seconds),
        postureRad - Disturbance.POSTURE.defaultValue(setup.limb()));
  }

  /** Returns the approximate distance that contacts or muscles move between two displacements. */
  double distanceMm(ElectrodeDisplacement other) {
    return Math.abs(acrossMm - other.acrossMm)
        + GIRTH_MM_PER_RAD * Math.abs(aroundRad - other.aroundRad)
        + Math.abs(alongMm - other.alongMm)
        + CREEP_MM * Math.abs(creep - other.creep)
        + MM_PER_RAD
            * (Math.abs(rotationRad - other.rotationRad)
                + Math.abs(forearmRotationRad - other.forearmRotationRad));
  }

  /**
   * Returns an array's contacts row by row, including creep and reapplication error. A grid rotates
   * about its centre. A ring cannot, so each of its columns tilts about its own centre.
   */
  List<Contact> locate(ElectrodeArray array, Setup setup) {
    RandomStream random =
        setup.randomStream().stream(
            "placing %d of %s".formatted(setup.applications(), array.name()));
    double reapplied =
        setup.applications() > 0 ? setup.variation(Variation.REAPPLICATION_ERROR) : 0;
    ElectrodeArray.Site site = array.site();
    // An array that is not put over a named muscle is put on by eye, at the same place each day.
    RandomStream byEye = setup.randomStream().stream("place of " + array.name());
    double unguided = site.muscle().isEmpty() ? 1 : 0;
    double totalAcrossMm =
        site.acrossMm()
            + unguided * setup.variation(Variation.ARRAY_ACROSS_MM) * byEye.truncatedNormal(2)
            + acrossMm
            + CREEP_MM * creep * random.normal()
            + reapplied * REAPPLIED_ACROSS_MM * random.normal();
    double totalAlongMm =
        site.alongMm()
            + unguided * setup.variation(Variation.ARRAY_ALONG_MM) * byEye.truncatedNormal(2)
            + alongMm
            + CREEP_MM * creep * random.normal()
            + reapplied * REAPPLIED_ALONG_MM * random.normal();
    double totalRotationRad =
        Math.toRadians(site.rotationDeg())
            + rotationRad
            + reapplied * REAPPLIED_ROTATION_RAD * random.normal();

    Optional<MuscleAnatomy.Belly> belly =
        site.muscle().map(name -> setup.limb().muscle(name).belly());
    double skinRadiusMm = LayeredCylinder.of(setup).skinRadiusMm();
    double centreRad =
        Math.toRadians(site.aroundDeg() + belly.map(MuscleAnatomy.Belly::aroundDeg).orElse(0.0))
            + aroundRad
            + totalAcrossMm / skinRadiusMm;
    double centreMm =
        setup.value(Trait.LIMB_SIZE) * belly.map(MuscleAnatomy.Belly::endPlateMm).orElse(0.0)
            + totalAlongMm;

    ContactLattice lattice = array.lattice();
    double columnSpacingMm = lattice.columnSpacingOnMm(2 * Math.PI * skinRadiusMm);
    double rowTiltRad = lattice.isRing() ? 0 : totalRotationRad;
    List<Contact> contacts = new ArrayList<>();
    for (int row = 0; row < lattice.rows(); row++) {
      double downColumnMm = (row - (lattice.rows() - 1) / 2.0) * lattice.rowSpacingMm();
      for (int column = 0; column < lattice.columns(); column++) {
        double alongRowMm =
            (column - (lattice.isRing() ? 0 : (lattice.columns() - 1) / 2.0)) * columnSpacingMm;
        contacts.add(
            new Contact(
                centreRad
                    + (alongRowMm * Math.cos(rowTiltRad)
                            + downColumnMm * Math.sin(totalRotationRad))
                        / skinRadiusMm,
                centreMm
                    - alongRowMm * Math.sin(rowTiltRad)
                    + downColumnMm * Math.cos(totalRotationRad)));
      }
    }
    return contacts;
  }
}
