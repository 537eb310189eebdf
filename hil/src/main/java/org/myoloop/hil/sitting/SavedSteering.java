package org.myoloop.hil.sitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.util.Precision;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.ClosedLoop;
import org.myoloop.hil.rig.Steering;
import org.myoloop.signals.Block;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.simulator.steering.Reach;
import org.myoloop.simulator.steering.SteeringLog;
import org.myoloop.simulator.steering.Target;

/**
 * What a person's cursor did in a target test. Lengths are in units of the ring's radius.
 *
 * @param commands what the model makes of the saved samples at regular times, by which it is told
 *     from another
 */
public record SavedSteering(List<SavedReach> reaches, List<Double> commands) {
  private static final double COMMAND_SAMPLING_SECONDS = 0.25;
  private static final double COMMAND_TOLERANCE = 1e-3;
  private static final int DECIMALS = 6;

  /** A {@link Reach}, with each place as its x and y. */
  public record SavedReach(
      List<Double> target,
      double width,
      boolean hit,
      double seconds,
      List<List<Double>> path,
      double pathLength,
      int exits) {}

  public static SavedSteering of(SteeringLog log, ClosedLoop loop, Recording samples) {
    return new SavedSteering(
        log.reaches().stream()
            .map(
                reach ->
                    new SavedReach(
                        coordinates(reach.target().centre()),
                        reach.target().width(),
                        reach.isHit(),
                        reach.seconds(),
                        reach.path().stream().map(SavedSteering::coordinates).toList(),
                        reach.pathLength(),
                        reach.exits()))
            .toList(),
        commands(loop, samples));
  }

  private static List<Double> coordinates(Vector2D place) {
    return List.of(place.getX(), place.getY());
  }

  private static Vector2D place(List<Double> coordinates) {
    return new Vector2D(coordinates.get(0), coordinates.get(1));
  }

  private static List<Double> commands(ClosedLoop loop, Recording samples) {
    int frames = Math.max(1, samples.framesIn(COMMAND_SAMPLING_SECONDS));
    int width = loop.model().model().outputsPerFrame();
    Block block = new Block(samples.channels().size(), frames);
    double[] outputs = new double[frames * width];
    List<Double> commands = new ArrayList<>();
    try (SampleSource source = samples.play();
        EstimateStream stream = loop.model().startAll(samples.channels())) {
      while (source.read(block)) {
        stream.estimate(block, outputs);
        for (double command : loop.mapping().commands(Arrays.copyOf(outputs, width))) {
          commands.add(Double.isFinite(command) ? Precision.round(command, DECIMALS) : 0);
        }
      }
    }
    return commands;
  }

  /** Returns the log, provided that the model is still the one that the person steered with. */
  public SteeringLog logOf(Steering steering, Recording samples) {
    List<Double> now = commands(steering.loop(), samples);
    if (now.size() != commands.size()
        || IntStream.range(0, now.size())
            .anyMatch(i -> Math.abs(now.get(i) - commands.get(i)) > COMMAND_TOLERANCE)) {
      throw new RigException(
          "The saved target test was steered with a model that gave other commands, so it says nothing of this one. Have it taken again, with --repeat.");
    }
    return new SteeringLog(
        steering.protocol(),
        reaches.stream()
            .map(
                saved ->
                    new Reach(
                        new Target(place(saved.target()), saved.width()),
                        saved.hit(),
                        saved.seconds(),
                        saved.path().stream().map(SavedSteering::place).toList(),
                        saved.pathLength(),
                        saved.exits()))
            .toList());
  }
}
