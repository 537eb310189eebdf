package org.myoloop.hil.physical;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.loop.LoopDevice;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.SavedTrial;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.Toml;
import org.myoloop.signals.file.TomlValue;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Joint;

/**
 * A rig as its TOML file describes it.
 *
 * @param subject "person", or "virtual" for a board in the loop
 * @param strength the person's greatest effort in each direction
 * @param actuator the torque of the actuator at its greatest command
 */
public record RigFile(
    int formatVersion,
    @Nullable String subject,
    List<RigPortConfig> ports,
    @Nullable Map<String, String> strength,
    @Nullable String actuator,
    @Nullable OnBoard estimator) {
  private static final int FORMAT_VERSION = 2;
  private static final String PERSON = "person";

  /**
   * An estimator that runs on the board.
   *
   * @param source the channel that carries its estimates
   * @param weights whether the host trains it, or it is the firmware's own
   */
  record OnBoard(String source, boolean weights) {
    OnBoard {
      if (source == null) {
        throw new InputException(
            "[estimator] needs the channel that carries it, such as source = \"estimate\".");
      }
    }
  }

  public RigFile {
    if (formatVersion < 1 || formatVersion > FORMAT_VERSION) {
      throw new InputException(
          "This release reads rig files that begin with format_version = %d, or 1."
              .formatted(FORMAT_VERSION));
    }
    if (!PERSON.equals(subject) && !"virtual".equals(subject)) {
      throw new InputException(
          "Say who is in the rig: subject = \"person\", or subject = \"virtual\" for a board in the loop.");
    }
    if (ports == null || ports.isEmpty() || ports.size() > 2) {
      throw new InputException("A rig has one port or two. Begin each with [[ports]].");
    }
    ports = List.copyOf(ports);
    if (PERSON.equals(subject)
        ? estimator != null || ports.stream().anyMatch(port -> port.program() != null)
        : strength != null || actuator != null) {
      throw new InputException(
          "A strength and an actuator go with a person; an estimator and a program go with a virtual subject. Remove what does not belong.");
    }
    if (!PERSON.equals(subject)
        && (ports.size() > 1 || !(ports.get(0).configuredDevice() instanceof LoopDevice))) {
      throw new InputException(
          "A virtual subject is streamed to one board, over loop. Give one port, with device = \"loop\".");
    }
    List<String> names =
        ports.stream()
            .flatMap(port -> port.channelEntries().stream())
            .map(RigChannelConfig::signalName)
            .toList();
    names.forEach(name -> Names.find("channel", name, names, String::valueOf));
    Objects.<Map<String, String>>requireNonNullElse(strength, Map.of())
        .forEach(
            (way, size) ->
                TomlValue.check(way, size, "15 Nm", text -> strengths(Map.of(way, text))));
    TomlValue.check("actuator", actuator, "5 Nm", RigFile::actuatorNm);
  }

  private static Map<String, Quantity> strengths(@Nullable Map<String, String> given) {
    Map<String, Quantity> strengths = new HashMap<>();
    Objects.<Map<String, String>>requireNonNullElse(given, Map.of())
        .forEach(
            (way, text) -> {
              Quantity size = Quantity.parse(text);
              new Range(0.1, 2000, size.unit() == Unit.NEWTON ? Unit.NEWTON : Unit.NEWTON_METRE)
                  .check("The strength in " + way, size);
              strengths.put(directionLabel(way), size);
            });
    return strengths;
  }

  private static OptionalDouble actuatorNm(@Nullable String text) {
    return Stream.ofNullable(text)
        .mapToDouble(
            given ->
                new Range(0.01, 500, Unit.NEWTON_METRE)
                    .check("The actuator", Quantity.parse(given)))
        .findFirst();
  }

  /**
   * Reads a rig file. No port is opened until a trial needs it.
   *
   * @param sitting where a person's trials are kept
   * @param signals gives a trial's signals as they are before any rig
   */
  public static Rig open(
      Path path,
      Function<TrialSource, Recording> signals,
      HumanOperator operator,
      CaptureDirectory captures,
      SittingChoice sitting) {
    RigFile file = Toml.readFile(path, RigFile.class);
    RigPortOpener ports = new RigPortOpener(path, file.ports, captures);
    return PERSON.equals(file.subject)
        ? PersonRig.of(file.liveTrials(ports, operator), sitting)
        : new BoardRig(ports, Optional.ofNullable(file.estimator), signals);
  }

  private LiveTrials liveTrials(RigPortOpener opener, HumanOperator operator) {
    return new LiveTrials(opener, strengths(strength), actuatorNm(actuator), operator);
  }

  /** Has the person in a rig perform one trial into a file, and returns how it went. */
  public static SavedTrial recordTrial(
      Path path, HumanOperator operator, TrialSource.Performance trial, Path samples) {
    RigFile file = Toml.readFile(path, RigFile.class);
    if (!PERSON.equals(file.subject)) {
      throw new InputException(
          "%s has no person to cue. For a virtual subject, use 'myoloop simulate'."
              .formatted(path));
    }
    return file.liveTrials(new RigPortOpener(path, file.ports, CaptureDirectory.NONE), operator)
        .recordInto(trial, samples);
  }

  static DevicePort firstPort(Path path) {
    RigPortOpener ports =
        new RigPortOpener(path, Toml.readFile(path, RigFile.class).ports, CaptureDirectory.NONE);
    return new DevicePort(
        ports.first().configuredDevice(),
        ports.first().effectiveBaud(),
        Optional.of(() -> ports.open(ports.first())));
  }

  /** The forearm has every direction that the other built-in joints have. */
  private static String directionLabel(String key) {
    return Names.find(
            "direction",
            key.replace('_', ' ').replace('-', ' '),
            Joint.FOREARM.limb().directions(),
            AxisDirection::label)
        .label();
  }
}
