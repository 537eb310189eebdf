package org.myoloop.estimators.network;

import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;

/** Lowers a network's error on a table, one step at a time. Not thread-safe. */
interface Optimiser {
  /** Progress is judged over this many steps. */
  int PATIENCE = 5;

  /** Returns false if no step lowers the error. */
  boolean step();

  double error();

  /** Returns a copy of the present weights. */
  double[] weights();

  /** Steps until the error falls by less than a share of itself in a few steps. */
  default Optimiser converge(int mostSteps, double tolerance) {
    double before = error();
    for (int steps = 1; steps <= mostSteps && step(); steps++) {
      if (steps % PATIENCE == 0) {
        if (before - error() < tolerance * before) {
          break;
        }
        before = error();
      }
    }
    return this;
  }

  /**
   * Trains several networks roughly, side by side, and then the best of them in full. Each start
   * has its own seed, so the number of threads makes no difference.
   */
  static double[] bestOf(
      int starts, long seed, Function<Random, Optimiser> start, int roughSteps, int fineSteps) {
    return new Random(seed)
        .longs(starts).boxed().toList().parallelStream()
            .map(own -> start.apply(new Random(own)).converge(roughSteps, 1e-2))
            .min(Comparator.comparingDouble(Optimiser::error))
            .orElseThrow()
            .converge(fineSteps, 1e-3)
            .weights();
  }
}
