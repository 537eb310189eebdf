package org.myoloop.hil.physical;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.wiring.ChannelMapping;
import org.myoloop.hil.wiring.ValidRange;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TomlValue;
import org.myoloop.signals.format.SignalFlaw;

/**
 * One channel of a rig file.
 *
 * @param source the device's name for it
 * @param scale such as "2 mV per 1 V", or "0.05 Nm" for each count
 * @param offset the device's value that stands for zero
 * @param valid the range of true readings: as the device gives them or, with the signal's unit, as
 *     scaled
 * @param allow the kinds of flaw that are not to spoil a trial
 */
record RigChannelConfig(
    String source,
    String role,
    @Nullable String name,
    @Nullable String scale,
    @Nullable String offset,
    @Nullable String valid,
    @Nullable List<String> allow) {
  private static final List<SignalFlaw.Kind> SPOILING_FLAWS =
      List.of(SignalFlaw.Kind.FLAT, SignalFlaw.Kind.CLIPPING, SignalFlaw.Kind.SPIKES);

  RigChannelConfig {
    if (source == null || role == null) {
      throw new InputException(
          "Each channel needs a source and a role, such as source = \"A0\" and role = \"emg\".");
    }
    TomlValue.check("role", role, RigChannelConfig::role);
    Unit unit = role(role).displayUnit();
    TomlValue.check(
        "scale",
        scale,
        "2 %s per 1000 counts".formatted(unit.ascii()),
        text -> checkScale(text, unit, source));
    TomlValue.check("offset", offset, "512", Quantity::parse);
    TomlValue.check("valid", valid, "0..1023", ValidRange::ends);
    TomlValue.check("allow", allow, RigChannelConfig::allowedFlaws);
  }

  private static void checkScale(String scale, Unit unit, String source) {
    List<Quantity> parts = parts(scale);
    parts.get(0).siAs(unit, "The scale of " + source);
    if (parts.stream().anyMatch(part -> part.value() == 0)) {
      throw new InputException(
          "The scale of %s has a zero in it, so the channel would read nothing.".formatted(source));
    }
  }

  private static List<SignalFlaw.Kind> allowedFlaws(@Nullable List<String> labels) {
    return Stream.ofNullable(labels)
        .flatMap(List::stream)
        .map(label -> Names.find("flaw", label, SPOILING_FLAWS, SignalFlaw.Kind::label))
        .toList();
  }

  boolean allows(SignalFlaw flaw) {
    return flaw.channel().equals(signalName()) && allowedFlaws(allow).contains(flaw.kind());
  }

  private static Role role(String label) {
    return Names.find("role", label.toLowerCase(Locale.ROOT), List.of(Role.values()), Role::label);
  }

  private static List<Quantity> parts(String scale) {
    return Arrays.stream(scale.split("\\s+per\\s+", 2))
        .map(part -> part.replaceFirst("\\s*counts?$", ""))
        .map(part -> Quantity.parse(part.matches("[\\p{L}°]*") ? "1 " + part : part))
        .toList();
  }

  /** Returns the name of the virtual subject's matching signal, such as {@code emg_FCR}. */
  String signalName() {
    Role parsedRole = role(role);
    String site =
        name != null
            ? name
            : switch (parsedRole) {
              case TORQUE, ANGLE -> "flexion";
              case VELOCITY, ACCELERATION -> "joint";
              case FORCE -> parsedRole.label();
              case EMG, OTHER -> source;
            };
    return site.startsWith(parsedRole.label()) ? site : parsedRole.label() + "_" + site;
  }

  /** Returns the signal that this gives, as far as that can be told without the device. */
  Channel signal(double rateHz) {
    Role parsedRole = role(role);
    boolean isInCounts = scale == null && (parsedRole == Role.EMG || parsedRole == Role.OTHER);
    return new Channel(
        signalName(), parsedRole, isInCounts ? Unit.NONE : parsedRole.displayUnit().si(), rateHz);
  }

  ChannelMapping lead(List<Channel> deviceChannels) {
    Unit deviceUnit =
        TomlValue.parse(
            "source",
            source,
            "",
            text ->
                Names.find("channel of the device", text, deviceChannels, Channel::name).unit());
    Role parsedRole = role(role);
    double zeroValue =
        offset == null
            ? 0
            : TomlValue.parse(
                "offset",
                offset,
                "",
                text -> inDeviceUnit(Quantity.parse(text), deviceUnit, "The offset of "));
    double factor =
        TomlValue.parse(
            scale == null ? "source" : "scale",
            scale == null ? source : scale,
            "",
            any -> factor(deviceUnit));
    Unit unit = scale == null ? deviceUnit.si() : parsedRole.displayUnit().si();
    return new ChannelMapping(
        source,
        signalName(),
        parsedRole,
        unit,
        factor,
        zeroValue,
        valid == null
            ? ValidRange.ANY
            : TomlValue.parse(
                "valid",
                valid,
                "",
                text -> validRange(text, deviceUnit, reading -> (reading - zeroValue) * factor)));
  }

  private double inDeviceUnit(Quantity quantity, Unit deviceUnit, String what) {
    return deviceUnit.fromSi(quantity.siAs(deviceUnit, what + source));
  }

  /** Returns the signal, in SI units, that one of the device's units stands for. */
  private double factor(Unit deviceUnit) {
    Role parsedRole = role(role);
    if (scale != null) {
      List<Quantity> parts = parts(scale);
      return parts.get(0).siAs(parsedRole.displayUnit(), source)
          / (parts.size() == 1
              ? 1
              : inDeviceUnit(parts.get(1), deviceUnit, "What follows 'per' in the scale of "));
    }
    if (deviceUnit.si() != parsedRole.displayUnit().si()
        && parsedRole != Role.EMG
        && parsedRole != Role.OTHER) {
      throw new InputException(
          "%s is not read in %s, so it needs a scale, such as scale = \"20 %s per %s\"."
              .formatted(
                  source,
                  parsedRole.displayUnit().symbol(),
                  parsedRole.displayUnit().ascii(),
                  deviceUnit == Unit.NONE ? "1000 counts" : "1 " + deviceUnit.ascii()));
    }
    return deviceUnit.toSi(1);
  }

  private ValidRange validRange(String text, Unit deviceUnit, DoubleUnaryOperator toSignal) {
    Unit signalUnit = role(role).displayUnit();
    double[] ends =
        ValidRange.ends(text).stream()
            .mapToDouble(
                end ->
                    end.unit() != Unit.NONE && end.unit().dimension() == signalUnit.dimension()
                        ? end.siAs(signalUnit, source)
                        : toSignal.applyAsDouble(
                            end.unit() == Unit.NONE
                                ? end.value()
                                : inDeviceUnit(end, deviceUnit, "The valid range of ")))
            .sorted()
            .toArray();
    return new ValidRange(ends[0], ends[1]);
  }
}
