package org.myoloop.hil.physical;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolCursor;

/**
 * Cues a person through a protocol as their samples arrive, and ends the stream with the protocol.
 */
final class CuedAcquisition extends Relay {
  private static final double REFRESH_SECONDS = 0.025;
  private static final double MIN_CORRELATION = 0.7;
  private static final double GAIN_TOLERANCE = 0.3;

  /**
   * A hold fails below this fraction of its target, as for the virtual subject. A person must stay
   * below it for {@link #FAILURE_SECONDS}.
   */
  private static final double FAILURE_FRACTION = 0.9;

  private static final double FAILURE_SECONDS = 2;

  /** A hold to exhaustion ends if its target has not been reached in this time. */
  private static final double MAX_REACH_SECONDS = 10;

  /**
   * A target that never changes, as at rest, is followed if the RMS error is within this share of
   * the full scale.
   */
  private static final double STEADY_TOLERANCE = 0.1;

  private final PersonCues cues;
  private final DoubleUnaryOperator actuatorCommand;
  private final boolean untilFailure;
  private final HumanOperator operator;
  private final Block oneFrame;
  private final double[] frame;
  private final ProtocolCursor cursor;
  private final SimpleRegression trackingFit = new SimpleRegression();
  private final ProtocolCursor fixedSequence;
  private final SimpleRegression fixedSequenceFit = new SimpleRegression();
  private final Set<String> workedSensors = new HashSet<>();
  private long frames;
  private double nextRefreshSeconds;
  private double firstHoldSeconds = Double.POSITIVE_INFINITY;
  private double lastHeldSeconds = Double.POSITIVE_INFINITY;
  private double squaredErrors;
  private boolean actuated;

  CuedAcquisition(
      Acquisition signals,
      PersonCues cues,
      Protocol fixedSequence,
      DoubleUnaryOperator actuatorCommand,
      boolean untilFailure,
      HumanOperator operator) {
    super(signals);
    this.cues = cues;
    this.cursor = new ProtocolCursor(cues.protocol());
    this.fixedSequence = new ProtocolCursor(fixedSequence);
    this.actuatorCommand = actuatorCommand;
    this.untilFailure = untilFailure;
    this.operator = operator;
    this.oneFrame = new Block(signals.channels().size(), 1);
    this.frame = new double[oneFrame.channels()];
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    double seconds = frames / rateHz();
    if (frames >= Math.round(cues.protocol().seconds() * rateHz())
        || (untilFailure
            && seconds
                > (Double.isFinite(lastHeldSeconds)
                    ? lastHeldSeconds + FAILURE_SECONDS
                    : firstHoldSeconds + MAX_REACH_SECONDS))) {
      return false;
    }
    if (!inner.read(oneFrame)) {
      throw new RigException(
          "The device ended its stream %s into %s. Check the device."
              .formatted(Unit.SECOND.format(seconds), cues.protocol().name()));
    }
    oneFrame.copyFrame(0, frame);
    into.add(frame);
    frames++;
    if (seconds >= nextRefreshSeconds) {
      nextRefreshSeconds = seconds + REFRESH_SECONDS;
      refresh(seconds);
    }
    return true;
  }

  private void refresh(double seconds) {
    cursor.advanceTo(seconds);
    fixedSequence.advanceTo(seconds);
    addToFit(cursor, trackingFit);
    addToFit(fixedSequence, fixedSequenceFit);
    Phase phase = cursor.phase();
    double target = cues.target(phase, cursor.target());
    double measured = measured(phase);
    cues.sensor(phase)
        .filter(any -> target != 0)
        .ifPresent(sensor -> workedSensors.add(sensor.name()));
    boolean isHolding = phase.isSteady() && target != 0;
    firstHoldSeconds = isHolding ? Math.min(firstHoldSeconds, seconds) : firstHoldSeconds;
    squaredErrors +=
        Double.isNaN(measured) ? 0 : Math.pow((measured - target) / cues.fullScale(phase), 2);
    if (isHolding ? measured / target >= FAILURE_FRACTION : Double.isFinite(lastHeldSeconds)) {
      lastHeldSeconds = seconds;
    }
    if (!Double.isNaN(actuatorCommand.applyAsDouble(seconds))) {
      actuate(actuatorCommand.applyAsDouble(seconds));
      actuated = true;
    }
    operator.show(
        new HumanOperator.Display(
            cues.text(phase),
            target,
            measured,
            cues.fullScale(phase),
            cues.sensor(phase).map(Channel::displayUnit).orElse(Unit.NONE),
            seconds));
  }

  private double measured(Phase phase) {
    return cues.sensor(phase).map(sensor -> frame[channels().indexOf(sensor)]).orElse(Double.NaN);
  }

  private void addToFit(ProtocolCursor at, SimpleRegression fit) {
    Phase phase = at.phase();
    if (!Double.isNaN(measured(phase))) {
      fit.addData(
          cues.target(phase, at.target()) / cues.fullScale(phase),
          measured(phase) / cues.fullScale(phase));
    }
  }

  /** Tells whether the person was asked to move this channel from zero. */
  boolean wasWorked(String channel) {
    return workedSensors.contains(channel);
  }

  /**
   * Tells whether the subject followed the protocol's fixed sequence in place of the cues. An
   * emulator that stands in for a person cannot see them.
   */
  boolean ignoredCues() {
    return isFollowed(fixedSequenceFit) && fixedSequenceFit.getR() > trackingFit.getR();
  }

  private static boolean isFollowed(SimpleRegression fit) {
    return fit.getR() >= MIN_CORRELATION && Math.abs(fit.getSlope() - 1) <= GAIN_TOLERANCE;
  }

  /**
   * Says so if the person did not follow the cues, since the trial is then not of this protocol.
   */
  Optional<String> notFollowed() {
    boolean targetVaried = trackingFit.getXSumSquares() > 0;
    double rmsError = Math.sqrt(squaredErrors / trackingFit.getN());
    if (!targetVaried && rmsError > STEADY_TOLERANCE) {
      return Optional.of(
          "The subject did not follow %s: the target was steady, and the measured value was off by %s of the full scale. Check the sensor's offset. If an emulator stands in, give it the same --protocol."
              .formatted(cues.protocol().name(), Unit.PERCENT.format(rmsError)));
    }
    // A hold to exhaustion ends with a fall, so it only has to have reached its target.
    boolean isAmiss =
        untilFailure
            ? Double.isInfinite(lastHeldSeconds)
            : targetVaried && !isFollowed(trackingFit) && !ignoredCues();
    return Optional.of(
            "The subject did not follow %s: the measured and the target values correlate at %s, with a slope of %s. Check the rig file's strengths, and the sensor's scale and sign. If an emulator stands in, give it the same --protocol and --effort, and --fresh-trials."
                .formatted(
                    cues.protocol().name(),
                    Numbers.significant(trackingFit.getR(), 2),
                    Numbers.significant(trackingFit.getSlope(), 2)))
        .filter(any -> isAmiss);
  }

  @Override
  public void close() {
    try (inner) {
      if (actuated) {
        actuate(0);
      }
      operator.endTrial();
    }
  }
}
