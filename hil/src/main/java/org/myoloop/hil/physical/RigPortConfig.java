package org.myoloop.hil.physical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.hil.binary.BinaryDevice;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.text.TextDevice;
import org.myoloop.hil.wiring.ChannelMapping;
import org.myoloop.hil.wiring.ChannelWiring;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TomlValue;

/**
 * One port of a rig file.
 *
 * @param device the name of a device, or {@code exec:COMMAND} for a program that prints samples
 * @param program the command line of a board simulator, which is started in place of opening a port
 * @param delay the device's constant delay, which cannot be measured from its stream
 */
record RigPortConfig(
    String device,
    @Nullable String path,
    @Nullable String usbSerial,
    @Nullable List<String> program,
    @Nullable Integer baud,
    @Nullable Map<String, String> settings,
    @Nullable String delay,
    @Nullable List<RigChannelConfig> channels) {
  RigPortConfig {
    if (device == null) {
      throw new InputException(
          "Each port needs its device, such as device = \"cyton\". See 'myoloop list devices'.");
    }
    long places = Stream.of(path, usbSerial, program).filter(Objects::nonNull).count();
    if (DevicePort.isProgram(device)) {
      if (places > 0 || baud != null) {
        throw new InputException(
            "A program opens any port itself. Put the port in its command, and leave out path, usb_serial, program and baud.");
      }
    } else if (places != 1 || (program != null && program.isEmpty())) {
      throw new InputException(
          "A port is never guessed. Give each exactly one of path, usb_serial and program; see 'myoloop list ports'.");
    }
    TomlValue.check("baud", baud, rate -> SerialLink.BAUDS.check("The baud rate", rate));
    TomlValue.check("device", device, name -> configuredDevice(name, null, null));
    Device kind = checkedDevice(device, settings, baud);
    if (kind instanceof TextDevice text && !text.hasKnownRate()) {
      throw new InputException(
          "A text device does not state its rate. Add it to the port, as in settings = { rate = \"250 Hz\" }.");
    }
    TomlValue.check("delay", delay, "20 ms", RigPortConfig::delaySeconds);
  }

  Device configuredDevice() {
    return configuredDevice(device, settings, baud);
  }

  /**
   * Settings may depend on each other, so one is blamed only if it alone gives the same refusal.
   */
  private static Device checkedDevice(
      String name, @Nullable Map<String, String> settings, @Nullable Integer baud) {
    try {
      return configuredDevice(name, settings, baud);
    } catch (InputException together) {
      Objects.<Map<String, String>>requireNonNullElse(settings, Map.of())
          .forEach(
              (key, value) ->
                  TomlValue.check(
                      key,
                      value,
                      key.equals("rate") ? "250 Hz" : "",
                      text -> {
                        try {
                          configuredDevice(name, Map.of(key, text), baud);
                        } catch (InputException alone) {
                          if (Objects.equals(alone.getMessage(), together.getMessage())) {
                            throw alone;
                          }
                        }
                      }));
      throw together;
    }
  }

  private static Device configuredDevice(
      String name, @Nullable Map<String, String> settings, @Nullable Integer baud) {
    Map<String, String> values = new HashMap<>(Objects.requireNonNullElse(settings, Map.of()));
    values.replaceAll(
        (key, value) -> Map.of("true", "yes", "false", "no").getOrDefault(value, value));
    if (baud != null && name.equals(new BinaryDevice().name())) {
      values.put("baud", baud.toString());
    }
    return (DevicePort.isProgram(name) ? new TextDevice() : Device.parse(name)).set(values);
  }

  /**
   * Returns the device as it is read. Told its columns, a text device need not wait to see which
   * come.
   */
  Device deviceToRead() {
    return configuredDevice() instanceof TextDevice text
        ? text.reading(channelEntries().stream().map(RigChannelConfig::source).distinct().toList())
        : configuredDevice();
  }

  /**
   * Returns the port's signals if the rig file alone tells them. Opening a text device restarts it,
   * so that is avoided.
   */
  Optional<List<Channel>> statedSignals() {
    return configuredDevice() instanceof TextDevice text && !channelEntries().isEmpty()
        ? text.statedRateHz().stream()
            .mapToObj(
                rateHz -> channelEntries().stream().map(entry -> entry.signal(rateHz)).toList())
            .findFirst()
        : Optional.empty();
  }

  /**
   * Returns what decides the meaning of the port's samples, which where it is plugged in does not.
   */
  Stream<String> signature() {
    return Stream.concat(
        Stream.of(
            (DevicePort.isProgram(device) ? device + " " : "")
                + configuredDevice().spec()
                + (delay == null ? "" : ", delayed by " + delay)),
        channelEntries().stream()
            .map(
                entry ->
                    "%s is %s, scale %s, offset %s"
                        .formatted(
                            entry.source(),
                            entry.signalName(),
                            Objects.toString(entry.scale(), "none"),
                            Objects.toString(entry.offset(), "none"))));
  }

  double delaySeconds() {
    return delaySeconds(delay);
  }

  private static double delaySeconds(@Nullable String text) {
    return text == null
        ? 0
        : new Range(0, 2000, Unit.MILLISECOND).check("The delay", Quantity.parse(text));
  }

  int effectiveBaud() {
    return DevicePort.isProgram(device)
        ? 0
        : Objects.requireNonNullElse(baud, configuredDevice().baud());
  }

  List<RigChannelConfig> channelEntries() {
    return Objects.requireNonNullElse(channels, List.of());
  }

  /** Returns the listed channels' wiring or, if none is listed, passes all channels through. */
  ChannelWiring wiring(List<Channel> deviceChannels) {
    return new ChannelWiring(
        channelEntries().isEmpty()
            ? deviceChannels.stream().map(ChannelMapping::identity).toList()
            : channelEntries().stream().map(entry -> entry.lead(deviceChannels)).toList());
  }

  String description() {
    if (DevicePort.isProgram(device)) {
      return "the program '%s'".formatted(device.substring(ProgramCommand.PREFIX.length()).strip());
    }
    return program != null
        ? "a %s device run by %s".formatted(device, String.join(" ", program))
        : "a %s device %s at %d baud"
            .formatted(
                configuredDevice().spec(),
                path != null ? "on '" + path + "'" : "with USB serial number " + usbSerial,
                effectiveBaud());
  }
}
