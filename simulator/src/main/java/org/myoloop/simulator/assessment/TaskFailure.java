package org.myoloop.simulator.assessment;

import java.util.Optional;
import java.util.OptionalDouble;
import org.myoloop.signals.cache.LruCache;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Episode;
import org.myoloop.simulator.setup.Setup;

/** Finds when a virtual subject can no longer hold a target. Thread-safe. */
public final class TaskFailure {
  private static final double MAX_HOLD_SECONDS = 3600;
  private static final int REMEMBERED_TRIALS = 4096;

  /**
   * The failure times of the trials that {@link #untilFailure} made. Each took a whole hold to
   * find.
   */
  private static final LruCache<Episode.Exertion, Double> SECONDS =
      new LruCache<>(REMEMBERED_TRIALS, seconds -> 1);

  private TaskFailure() {}

  /** Returns the time of task failure; empty if the subject lasts the protocol or an hour. */
  public static OptionalDouble seconds(Setup setup, Protocol protocol, int trial) {
    return SECONDS
        .find(new Episode.Exertion(setup, protocol, trial))
        .map(OptionalDouble::of)
        .orElseGet(() -> simulate(setup, protocol, trial));
  }

  /**
   * Returns a protocol that goes on until just after the subject fails; empty if they last an hour.
   */
  public static Optional<Protocol> untilFailure(Setup setup, Protocol protocol, int trial) {
    OptionalDouble seconds = simulate(setup, protocol.lasting(Protocol.LENGTHS.greatest()), trial);
    if (seconds.isEmpty()) {
      return Optional.empty();
    }
    Protocol cut = protocol.lasting(seconds.getAsDouble() + UpdatePeriods.SLOW_SECONDS);
    SECONDS.put(new Episode.Exertion(setup, cut, trial), seconds.getAsDouble());
    return Optional.of(cut);
  }

  private static OptionalDouble simulate(Setup setup, Protocol protocol, int trial) {
    setup.requireFit(protocol);
    BodySimulation body = BodySimulation.begin(setup, protocol, trial);
    while (body.failureSeconds().isEmpty()
        && body.seconds() < Math.min(protocol.seconds(), MAX_HOLD_SECONDS)) {
      body.tick();
    }
    return body.failureSeconds();
  }
}
