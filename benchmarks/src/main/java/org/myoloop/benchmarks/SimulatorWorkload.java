package org.myoloop.benchmarks;

import org.myoloop.signals.Block;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;

/**
 * The trials that the simulator is timed on. Its main method prints one's time in seconds, and uses
 * only what release 0.1 had for the wrist, so that it runs on that release's jar too.
 */
public enum SimulatorWorkload {
  /** The default wrist on wrist-ramps, with nothing moving under the electrodes. */
  WRIST,

  /** A forearm that holds an effort under 64 channels at 2048 Hz. */
  GRID;

  static final int SECONDS = 34;
  private static final int WARM_UP_SUBJECTS = 8;
  static final int TIMED_SUBJECTS = 8;

  Setup subject(long seed) {
    return this == GRID
        ? Setup.of(Joint.FOREARM, seed).withArray("grid")
        : Setup.of(Joint.WRIST, seed);
  }

  Protocol protocol() {
    return (this == GRID ? Protocols.FOREARM_HOLD.at(0.3) : Protocols.WRIST_RAMPS.at(0.5))
        .lasting(SECONDS);
  }

  /** Returns the mean time of a new subject's first trial, so making the subject is counted. */
  private double meanSeconds(long firstSeed, int subjects) {
    long startNanos = System.nanoTime();
    for (long seed = firstSeed; seed < firstSeed + subjects; seed++) {
      Simulation simulation = Simulation.of(subject(seed), protocol(), 1);
      Block block = new Block(simulation.channels().size(), 256);
      while (simulation.read(block)) {
        block.clear();
      }
    }
    return (System.nanoTime() - startNanos) / 1e9 / subjects;
  }

  public static void main(String[] args) {
    SimulatorWorkload workload = valueOf(args[0]);
    workload.meanSeconds(1001, WARM_UP_SUBJECTS);
    System.out.println(workload.meanSeconds(1, TIMED_SUBJECTS));
  }
}
