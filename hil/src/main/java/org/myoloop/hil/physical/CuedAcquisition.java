package org.myoloop.hil.physical;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.AxisDirection;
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

  private final Protocol protocol;
  private final Map<String, Quantity> strengths;
  private final DoubleUnaryOperator actuatorCommand;
  private final boolean untilFailure;
  private final HumanOperator operator;
  private final ProtocolCursor cursor;
  private final Block oneFrame;
  private final double[] frame;
  private final SimpleRegression trackingFit = new SimpleRegression();
  private final ProtocolCursor fixedSequence;
  private final SimpleRegression fixedSequenceFit = new SimpleRegression();
  private long frames;
  private double nextRefreshSeconds;
  private double lastHeldSeconds = Double.POSITIVE_INFINITY;
  private boolean actuated;

  CuedAcquisition(
      Acquisition signals,
      TrialSource.Performance trial,
      Map<String, Quantity> strengths,
      DoubleUnaryOperator actuatorCommand,
      boolean untilFailure,
      HumanOperator operator) {
    super(signals);
    this.protocol = trial.cues();
    this.fixedSequence = new ProtocolCursor(trial.protocol());
    this.strengths = strengths;
    this.actuatorCommand = actuatorCommand;
    this.untilFailure = untilFailure;
    this.operator = operator;
    this.cursor = new ProtocolCursor(protocol);
    this.oneFrame = new Block(signals.channels().size(), 1);
    this.frame = new double[oneFrame.channels()];
    if (channels().stream().noneMatch(channel -> channel.role() == Role.EMG)) {
      throw new InputException(
          "The rig has no EMG. List the port's channels in the rig file, each with its role.");
    }
    for (Phase phase : protocol.phases()) {
      requireCueable(phase);
      target(phase, phase.working().to());
    }
  }

  /** A person is shown one target, and is held to it. */
  private void requireCueable(Phase phase) {
    if (phase.targets().size() > 1 || phase.byFeel()) {
      throw new InputException(
          phase.byFeel()
              ? "%s is performed by feel, so a person cannot be held to it. Give it an effort, as in: at 30 %% effort"
                  .formatted(protocol.name())
              : "%s works several axes at once, and a person is cued about one at a time. Choose another protocol."
                  .formatted(protocol.name()));
    }
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    double seconds = frames / rateHz();
    if (frames >= Math.round(protocol.seconds() * rateHz())
        || (untilFailure && seconds > lastHeldSeconds + FAILURE_SECONDS)) {
      return false;
    }
    if (!inner.read(oneFrame)) {
      throw new RigException(
          "The device ended its stream %s into %s. Check the device."
              .formatted(Unit.SECOND.format(seconds), protocol.name()));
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
    Phase phase = cursor.phase();
    Channel channel = channel(phase);
    double target = target(phase, cursor.target());
    double measured = frame[channels().indexOf(channel)];
    addToFit(cursor, trackingFit);
    fixedSequence.advanceTo(seconds);
    addToFit(fixedSequence, fixedSequenceFit);
    if (phase.isSteady() && target != 0 && measured / target >= FAILURE_FRACTION) {
      lastHeldSeconds = seconds;
    } else if (Double.isFinite(lastHeldSeconds) && (!phase.isSteady() || target == 0)) {
      lastHeldSeconds = seconds;
    }
    if (!Double.isNaN(actuatorCommand.applyAsDouble(seconds))) {
      actuate(actuatorCommand.applyAsDouble(seconds));
      actuated = true;
    }
    operator.show(
        new HumanOperator.Display(
            cueText(phase), target, measured, fullScale(phase), channel.displayUnit(), seconds));
  }

  private void addToFit(ProtocolCursor cues, SimpleRegression fit) {
    Phase phase = cues.phase();
    double measured = frame[channels().indexOf(channel(phase))];
    if (!Double.isNaN(measured)) {
      fit.addData(target(phase, cues.target()) / fullScale(phase), measured / fullScale(phase));
    }
  }

  private double fullScale(Phase phase) {
    return phase.load().isFixed()
        ? strengths.values().stream().mapToDouble(Quantity::value).max().orElse(1)
        : Math.PI * 5 / 6;
  }

  private String cueText(Phase phase) {
    if (!phase.load().isFixed()) {
      return "move to %s, %s load %s"
          .formatted(
              Unit.DEGREE.format(phase.working().to()),
              phase.load().kind().label(),
              phase.load().size());
    }
    return phase.working().to() == 0
        ? "relax"
        : "%s %s at %s"
            .formatted(
                protocol.limb().direction(phase.working().axis(), phase.working().to()).label(),
                Unit.PERCENT.format(Math.abs(phase.working().to())),
                phase.load().size());
  }

  /** Converts the cued fraction of strength, or angle, to the value that the sensor should read. */
  private double target(Phase phase, double cued) {
    Channel channel = channel(phase);
    if (!phase.load().isFixed() || cued == 0) {
      return cued;
    }
    AxisDirection direction = protocol.limb().direction(phase.working().axis(), cued);
    Quantity strength = strengths.get(direction.label());
    if (strength == null) {
      throw new InputException(
          "%s asks for %s, and the rig file gives no strength for it. Under [strength], add: %s = \"10 %s\""
              .formatted(
                  protocol.name(),
                  direction.label(),
                  direction.label().replace(' ', '_'),
                  channel.displayUnit().ascii()));
    }
    return cued * strength.siAs(channel.unit(), "The strength in " + direction.label());
  }

  private Channel channel(Phase phase) {
    List<Role> roles =
        phase.load().isFixed() ? List.of(Role.TORQUE, Role.FORCE) : List.of(Role.ANGLE);
    return channels().stream()
        .filter(
            c -> roles.contains(c.role()) && protocol.limb().axisOf(c) == phase.working().axis())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s needs a channel with the role %s%s. Add one to the rig file."
                        .formatted(
                            protocol.name(),
                            roles.get(0).label(),
                            phase.working().axis() > 0
                                ? " and the name "
                                    + protocol.limb().axes().get(phase.working().axis()).name()
                                : "")));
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

  /** Throws if the person did not follow the cues, since the trial is then not of this protocol. */
  void requireFollowed() {
    boolean targetVaried = trackingFit.getXSumSquares() > 0;
    // A hold to exhaustion ends with a fall, so it only has to have reached its target.
    if (untilFailure
        ? Double.isInfinite(lastHeldSeconds)
        : targetVaried && !isFollowed(trackingFit) && !ignoredCues()) {
      throw new RigException(
          "The subject did not follow %s: the measured and the target values correlate at %s, with a slope of %s. Check the rig file's strengths, and the sensor's scale and sign. If an emulator stands in, give it --fresh-trials."
              .formatted(
                  protocol.name(),
                  Numbers.significant(trackingFit.getR(), 2),
                  Numbers.significant(trackingFit.getSlope(), 2)));
    }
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
