package org.myoloop.hil.physical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolCursor;

/**
 * Turns a protocol into what a person is shown: words, and the value that a sensor of the rig
 * should read.
 */
final class PersonCues {
  private static final double TIMELINE_STEP_SECONDS = 0.05;

  private final Protocol protocol;
  private final List<Channel> channels;
  private final Map<String, Quantity> strengths;

  private PersonCues(Protocol protocol, List<Channel> channels, Map<String, Quantity> strengths) {
    this.protocol = protocol;
    this.channels = channels;
    this.strengths = strengths;
  }

  /** Returns the cues, and throws an {@link InputException} if this rig cannot give them. */
  static PersonCues of(Protocol protocol, List<Channel> channels, Map<String, Quantity> strengths) {
    PersonCues cues = new PersonCues(protocol, channels, strengths);
    if (channels.stream().noneMatch(channel -> channel.role() == Role.EMG)) {
      throw new InputException(
          "The rig has no EMG. List the port's channels in the rig file, each with its role.");
    }
    for (Phase phase : protocol.phases()) {
      if (phase.targets().size() > 1 && !phase.byFeel()) {
        throw new InputException(
            "%s works several axes at once, and a person is cued about one at a time. Choose another protocol."
                .formatted(protocol.name()));
      }
      cues.target(phase, phase.working().to());
    }
    return cues;
  }

  Protocol protocol() {
    return protocol;
  }

  /** Returns the sensor that shows whether a phase is followed. A gesture by feel has none. */
  Optional<Channel> sensor(Phase phase) {
    if (phase.byFeel()) {
      return Optional.empty();
    }
    List<Role> roles =
        phase.load().isFixed() ? List.of(Role.TORQUE, Role.FORCE) : List.of(Role.ANGLE);
    int axis = phase.working().axis();
    return Optional.of(
        channels.stream()
            .filter(c -> roles.contains(c.role()) && protocol.limb().axisOf(c) == axis)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "%s needs a channel with the role %s%s. Add one to the rig file."
                            .formatted(
                                protocol.name(),
                                roles.get(0).label(),
                                axis > 0
                                    ? " and the name " + protocol.limb().axes().get(axis).name()
                                    : ""))));
  }

  /**
   * Converts the cued fraction of strength, or angle, to the value that the sensor should read; NaN
   * if there is none.
   */
  double target(Phase phase, double cued) {
    Optional<Channel> sensor = sensor(phase);
    if (sensor.isEmpty() || !phase.load().isFixed() || cued == 0) {
      return sensor.isEmpty() ? Double.NaN : cued;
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
                  sensor.get().displayUnit().ascii()));
    }
    return cued * strength.siAs(sensor.get().unit(), "The strength in " + direction.label());
  }

  double fullScale(Phase phase) {
    return phase.load().isFixed()
        ? strengths.values().stream().mapToDouble(Quantity::value).max().orElse(1)
        : Math.PI * 5 / 6;
  }

  String text(Phase phase) {
    if (phase.byFeel()) {
      return phase.gesture().isEmpty() ? "relax" : phase.gesture();
    }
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
                new Quantity(Math.rint(100 * Math.abs(phase.working().to())), Unit.PERCENT),
                phase.load().size());
  }

  /** Returns a function that gives the cue at each time. Times must be asked for in order. */
  DoubleFunction<LiveView.Cue> overTime() {
    ProtocolCursor cursor = new ProtocolCursor(protocol);
    Map<Phase, String> texts = new HashMap<>();
    return seconds -> {
      cursor.advanceTo(seconds);
      Phase phase = cursor.phase();
      return new LiveView.Cue(
          seconds,
          texts.computeIfAbsent(phase, this::text),
          sensor(phase).map(Channel::name).orElse(""),
          target(phase, cursor.target()));
    };
  }

  /** Returns the cues of the whole trial. */
  List<LiveView.Cue> timeline() {
    return IntStream.range(0, (int) Math.ceil(protocol.seconds() / TIMELINE_STEP_SECONDS))
        .mapToDouble(i -> i * TIMELINE_STEP_SECONDS)
        .mapToObj(overTime())
        .toList();
  }
}
