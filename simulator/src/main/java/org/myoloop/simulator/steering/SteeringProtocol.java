package org.myoloop.simulator.steering;

import java.util.List;
import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;

/**
 * A target test as one limb takes it.
 *
 * @param load a fixed one if the subject steers by effort; under any other they steer by moving
 * @param axes the one that moves the cursor sideways, and then any that moves it up and down
 */
public record SteeringProtocol(
    TargetTest test, LimbAnatomy limb, Load load, List<CursorAxis> axes) {
  private static final String NAME = "target-test";
  private static final String CUE = "steer";

  /**
   * A trial may run this far past the test's greatest length, so that rounding never cuts it short.
   */
  private static final double MARGIN_SECONDS = 1;

  /**
   * An axis of the limb that moves the cursor.
   *
   * @param centreRad in a movement, the angle at which the cursor rests; otherwise zero
   * @param excursionRad in a movement, the turn from there that gives a full command
   */
  public record CursorAxis(int limbAxis, double centreRad, double excursionRad) {}

  public SteeringProtocol {
    axes = List.copyOf(axes);
  }

  /**
   * Returns the direction of the limb that moves the cursor one way along an axis of the screen.
   */
  AxisDirection direction(int screenAxis, double sign) {
    return limb.direction(axes.get(screenAxis).limbAxis(), sign);
  }

  /**
   * Returns the names of the directions that move the cursor right and left, and then any for up
   * and down.
   */
  public List<String> directionLabels() {
    return IntStream.range(0, 2 * axes.size())
        .mapToObj(i -> direction(i / 2, i % 2 == 0 ? 1 : -1).label())
        .toList();
  }

  /**
   * Returns the protocol on top of which the subject steers. They see the cursor and not their
   * effort.
   */
  public Protocol atRest() {
    double seconds = test.maxSeconds() + MARGIN_SECONDS;
    return new Protocol(
        NAME,
        limb,
        List.of(phase(seconds, new double[limb.axes().size()], true)),
        seconds,
        List.of());
  }

  /**
   * Returns a protocol that repeats a subject's targets, to carry their fatigue into later trials.
   */
  Protocol repeating(List<double[]> offsets, double stepSeconds) {
    return new Protocol(
        NAME,
        limb,
        offsets.stream().map(each -> phase(stepSeconds, each, false)).toList(),
        offsets.size() * stepSeconds,
        List.of());
  }

  private Phase phase(double seconds, double[] offsets, boolean byFeel) {
    return new Phase(
        seconds,
        load,
        axes.stream()
            .map(
                axis -> {
                  double target = axis.centreRad() + offsets[axis.limbAxis()];
                  return new Phase.Target(axis.limbAxis(), target, target);
                })
            .toList(),
        false,
        byFeel ? CUE : "",
        byFeel);
  }

  /** Begins a subject's test. The seed and the trial's number fix its targets. */
  public TargetTask begin(Setup setup, int trial) {
    return new TargetTask(
        this,
        test.drawTargets(axes.size(), setup.randomStream().stream("targets in trial " + trial)));
  }
}
