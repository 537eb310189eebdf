package org.myoloop.benchmarks;

import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/** The virtual subject's trials, as the benchmarks' data. */
final class Data {
  private Data() {}

  static Example example(Protocol protocol, Estimator estimator) {
    Recording trial = Recording.drain(Simulation.of(Setup.of(protocol.joint(), 1), protocol, 1));
    return Example.of(trial, estimator.gives().usualTarget(trial).name());
  }
}
