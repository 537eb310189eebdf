package org.myoloop.simulator.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.analysis.EmgStatistics;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.ChannelGeometry;
import org.myoloop.simulator.surface.SurfaceEmg;

/**
 * Measures the steady part of a recorded hold. Measures that need ground truth simulate the trial
 * again.
 */
public record SteadyHoldAnalysis(Setup setup, Protocol protocol, int trial, Recording recording) {
  /** The analysis starts a second after the ramp, so that the subject has settled. */
  private static final double STEADY_FROM_SECONDS = Protocols.HOLD_STEADY_FROM_SECONDS + 1;

  /** The length of the two windows compared for a change, and the minimum length analysed. */
  private static final double WINDOW_SECONDS = 2;

  /** A longer interval means that the unit had dropped out. */
  private static final double MAX_INTERVAL_SECONDS = 0.25;

  private static final int MIN_INTERVALS = 10;

  public SteadyHoldAnalysis {
    if (!protocol.isSteadyHold() || protocol.seconds() < STEADY_FROM_SECONDS + WINDOW_SECONDS) {
      throw new InputException(
          "This is measured on a steady effort. Have the subject perform \"%s-hold\" for 5 s or more."
              .formatted(setup.limb().name()));
    }
  }

  /** Returns the name of the electrode with the strongest signal. */
  public String strongestElectrode() {
    return setup.layout().channelNames().stream()
        .max(
            Comparator.comparingDouble(
                name -> StatUtils.sumSq(steadySamples(recording, channel(name)))))
        .orElseThrow();
  }

  public EmgStatistics emg(String electrode) {
    return new EmgStatistics(steadySamples(recording, channel(electrode)), recording.rateHz());
  }

  /** Returns the relative change of a statistic from the first steady window to the last. */
  public double change(String electrode, ToDoubleFunction<EmgStatistics> statistic) {
    double[] emg = steadySamples(recording, channel(electrode));
    int length = recording.framesIn(WINDOW_SECONDS);
    if (emg.length < 2 * length) {
      throw new InputException(
          "A change is measured between two steady stretches of 2 s. Hold for 7 s or more.");
    }
    double first =
        statistic.applyAsDouble(new EmgStatistics(Arrays.copyOf(emg, length), recording.rateHz()));
    double last =
        statistic.applyAsDouble(
            new EmgStatistics(
                Arrays.copyOfRange(emg, emg.length - length, emg.length), recording.rateHz()));
    return last / first - 1;
  }

  /** Returns the force's coefficient of variation: its standard deviation over its mean. */
  public double forceVariation() {
    double[] force = steadySamples(recording, "force");
    return Math.sqrt(StatUtils.variance(force)) / Math.abs(StatUtils.mean(force));
  }

  /**
   * Returns the RMS of what an electrode picks up from other muscles, over the RMS of its whole
   * signal.
   */
  public double crosstalk(String electrode) {
    Setup quiet =
        setup
            .holding(Disturbance.NOISE, 0)
            .holding(Disturbance.HUM, 0)
            .holding(Disturbance.MOTION_ARTEFACT, 0);
    double[] all =
        steadySamples(Recording.drain(Simulation.of(quiet, protocol, trial)), channel(electrode));
    double[] own =
        steadySamples(
            Recording.drain(
                Simulation.of(quiet.holding(Disturbance.CROSSTALK, 0), protocol, trial)),
            channel(electrode));
    return MathArrays.distance(all, own) / MathArrays.safeNorm(all);
  }

  /**
   * Returns the amplitude cancellation: the fraction of the action potentials' rectified sum that
   * is lost where they overlap.
   */
  public double cancellation(String electrode) {
    int index = setup.layout().channel(electrode);
    BodySimulation body = BodySimulation.begin(setup, protocol, trial);
    SurfaceEmg surfaceEmg =
        new SurfaceEmg(setup, body.pools().stream().map(MotorUnitPool::units).toList());

    double uncancelledVolts = 0;
    double rectifiedVolts = 0;
    while (body.seconds() < protocol.seconds()) {
      Discharges spikes = surfaceEmg.tickWith(body);
      if (body.seconds() > STEADY_FROM_SECONDS) {
        uncancelledVolts += surfaceEmg.uncancelledVolts(spikes, index);
        rectifiedVolts +=
            IntStream.range(0, SurfaceEmg.SAMPLES_PER_TICK)
                .mapToDouble(s -> Math.abs(surfaceEmg.volts(s, index)))
                .sum();
      }
    }
    return 1 - rectifiedVolts / uncancelledVolts;
  }

  /** Returns the relative change over the trial in the conduction velocity under an electrode. */
  public double conductionChange(String electrode) {
    return startingVelocity(setup.afterPerforming(protocol, trial), electrode)
            / startingVelocity(setup, electrode)
        - 1;
  }

  private double startingVelocity(Setup subject, String electrode) {
    return BodySimulation.begin(subject, protocol, trial)
        .pools()
        .get(muscleUnder(electrode))
        .relativeConductionVelocity();
  }

  /** Returns a muscle's mean activation, as a fraction of its rested maximum. */
  public double activation(String muscle) {
    return StatUtils.mean(
        steadySamples(
            Recording.drain(Simulation.withTruth(setup, protocol, trial)),
            "activation_" + setup.limb().muscle(muscle).name()));
  }

  /** Returns the mean firing rate of each steadily firing unit of the muscle under an electrode. */
  public DoubleSummaryStatistics firingRatesHz(String electrode) {
    return intervals(electrode).mapToDouble(unit -> 1 / unit.getMean()).summaryStatistics();
  }

  /** Returns the coefficient of variation of the inter-spike intervals, averaged over units. */
  public double dischargeVariation(String electrode) {
    return intervals(electrode)
        .mapToDouble(unit -> unit.getStandardDeviation() / unit.getMean())
        .average()
        .orElse(Double.NaN);
  }

  /**
   * Returns the speed in m/s at which potentials cross a grid from the end-plates: towards the hand
   * for 1, and towards the body for −1.
   */
  public double propagationVelocity(int way) {
    return new PropagationAnalysis(
            setup.layout(),
            new DecompositionTruth(
                recording, DecompositionTruth.of(Simulation.of(setup, protocol, trial)).units()))
        .velocity(way);
  }

  private Stream<SummaryStatistics> intervals(String electrode) {
    int muscle = muscleUnder(electrode);
    BodySimulation body = BodySimulation.begin(setup, protocol, trial);
    Map<Integer, Double> lastSpikeSeconds = new HashMap<>();
    Map<Integer, SummaryStatistics> byUnit = new TreeMap<>();
    while (body.seconds() < protocol.seconds()) {
      Discharges spikes = body.tick();
      for (int s = 0; s < spikes.count(); s++) {
        if (spikes.muscle(s) == muscle && body.seconds() > STEADY_FROM_SECONDS) {
          Double previousSeconds = lastSpikeSeconds.put(spikes.unit(s), body.seconds());
          if (previousSeconds != null && body.seconds() - previousSeconds < MAX_INTERVAL_SECONDS) {
            byUnit
                .computeIfAbsent(spikes.unit(s), unit -> new SummaryStatistics())
                .addValue(body.seconds() - previousSeconds);
          }
        }
      }
    }
    return byUnit.values().stream().filter(unit -> unit.getN() >= MIN_INTERVALS);
  }

  private int muscleUnder(String electrode) {
    LimbAnatomy limb = setup.limb();
    return limb.muscles()
        .indexOf(
            ChannelGeometry.asPlanned(setup).get(setup.layout().channel(electrode)).muscle(limb));
  }

  private String channel(String electrode) {
    return "emg_" + setup.layout().channelNames().get(setup.layout().channel(electrode));
  }

  private static double[] steadySamples(Recording from, String channel) {
    return Arrays.copyOfRange(
        from.samples(channel), from.framesIn(STEADY_FROM_SECONDS), from.frames());
  }
}
