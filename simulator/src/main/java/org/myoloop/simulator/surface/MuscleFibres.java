package org.myoloop.simulator.surface;

import java.util.List;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.muscle.MotorUnitProperties;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/** The fibres of one subject's muscle, by motor unit. Immutable. */
final class MuscleFibres {
  /** Potentials are worked out for fibre lengths at steps of this size. */
  static final double LENGTH_STEP_MM = 3;

  final long subjectSeed;
  final MuscleAnatomy anatomy;
  final List<MotorUnitTerritory> territories;
  final double limbRadiusMm;
  private final double referenceLengthMm;
  private final LimbAnatomy limb;
  private final Population population;

  MuscleFibres(Setup setup, MuscleAnatomy anatomy, MotorUnitProperties units) {
    double size = setup.value(Trait.LIMB_SIZE);
    this.subjectSeed = setup.seed();
    this.anatomy = anatomy;
    this.territories = MotorUnitTerritory.distribute(setup, anatomy, units);
    this.limbRadiusMm = size * setup.limb().radiusMm();
    this.referenceLengthMm = size * anatomy.optimalLengthMm() * anatomy.referenceLength();
    this.limb = setup.limb();
    this.population = setup.population();
  }

  /** Returns the number of steps from the reference length that is nearest to a length. */
  int lengthSteps(double fibreLengthMm) {
    return (int) Math.round((fibreLengthMm - referenceLengthMm) / LENGTH_STEP_MM);
  }

  FibrePotentials potentialsAt(int lengthSteps) {
    return FibrePotentials.ofMotorUnit(
        referenceLengthMm + lengthSteps * LENGTH_STEP_MM, limb, population);
  }
}
