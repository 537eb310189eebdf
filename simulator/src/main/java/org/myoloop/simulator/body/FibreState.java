package org.myoloop.simulator.body;

import java.util.List;
import org.myoloop.simulator.muscle.MotorUnitPool;

/** What shapes the muscles' potentials during one control step. Immutable. */
public final class FibreState {
  private final double postureRad;
  private final double[] lengthsMetres;
  private final double[] metabolites;

  FibreState(JointMechanics mechanics, List<MotorUnitPool> pools) {
    postureRad = mechanics.postureRad();
    lengthsMetres = new double[pools.size()];
    metabolites = new double[pools.size()];
    for (int m = 0; m < pools.size(); m++) {
      lengthsMetres[m] = mechanics.fibreLengthMetres(m);
      metabolites[m] = pools.get(m).metabolites();
    }
  }

  /** Returns the forearm's rotation. */
  public double postureRad() {
    return postureRad;
  }

  public double lengthMetres(int muscle) {
    return lengthsMetres[muscle];
  }

  /** Returns a muscle's metabolite level, from 0 (rested) to 1. */
  public double metabolites(int muscle) {
    return metabolites[muscle];
  }

  public long bytes() {
    return 2L * Double.BYTES * lengthsMetres.length;
  }
}
