package org.myoloop.features.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.myoloop.hil.rig.ClosedLoop;
import org.myoloop.simulator.steering.SteeringLog;
import org.myoloop.simulator.steering.SteeringProtocol;
import org.myoloop.simulator.steering.TargetTask;
import org.myoloop.simulator.steering.TargetTest;

/**
 * What the cursor did in a target test.
 *
 * @param sameTargets begins the same test again
 */
public record SteeringOutcome(SteeringLog log, ClosedLoop loop, Supplier<TargetTask> sameTargets) {
  /** A constant command that crosses the ring within the default time-out. */
  private static final double DRIFT_COMMAND = 0.15;

  /**
   * Returns what each control achieves on the same targets, by its name. None reads the EMG, so no
   * subject need take part.
   */
  public Map<String, List<SteeringOutcome>> controls() {
    Map<String, List<SteeringOutcome>> controls = new LinkedHashMap<>();
    Stream<Vector2D> constants =
        Stream.concat(
            Stream.of(Vector2D.ZERO),
            TargetTest.directions(log.protocol().axes().size()).stream()
                .map(way -> way.scalarMultiply(DRIFT_COMMAND)));
    controls.put(
        Control.CONSTANT,
        constants.map(Vector2D::toArray).map(command -> drivenBy(seconds -> command)).toList());
    List<SteeringOutcome> replays =
        Control.trainingTruths(loop.model()).stream().map(this::replaying).toList();
    if (!replays.isEmpty()) {
      controls.put(Control.REPLAY, replays);
    }
    return controls;
  }

  private SteeringOutcome replaying(List<DoubleUnaryOperator> truths) {
    return drivenBy(
        seconds ->
            loop.mapping()
                .commands(
                    truths.stream().mapToDouble(truth -> truth.applyAsDouble(seconds)).toArray()));
  }

  private SteeringOutcome drivenBy(DoubleFunction<double[]> commandAt) {
    return new SteeringOutcome(sameTargets.get().runBlind(commandAt), loop, sameTargets);
  }

  /** Returns a sentence on each axis along which the cursor ran from its targets. */
  public Stream<String> reversals() {
    return log.reversedAxes().stream()
        .map(
            "The %s axis looks reversed: the cursor went away from the targets on both of its sides."
                ::formatted);
  }

  Stream<String> notes() {
    SteeringProtocol protocol = log.protocol();
    String ways = String.join(", ", protocol.directionLabels());
    return Stream.concat(
        Stream.of(
            "The cursor was steered by %s. The test had %s."
                .formatted(ways, protocol.test().describe())),
        reversals());
  }
}
