package org.myoloop.hil.physical;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.HostSystem;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ProgramLink;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.wiring.ChannelWiring;
import org.myoloop.hil.wiring.DelayedAcquisition;
import org.myoloop.hil.wiring.MergedAcquisition;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.file.Toml;
import org.myoloop.signals.format.SignalFlaw;

/** Opens the ports of a rig file. */
record RigPortOpener(Path file, List<RigPortConfig> entries, CaptureDirectory captures) {
  RigPortConfig first() {
    return entries.get(0);
  }

  String description() {
    return entries.stream()
        .map(
            entry ->
                entry.description()
                    + (isPseudoTerminal(entry.path())
                        ? " (a pseudo-terminal, so no physical port)"
                        : ""))
        .collect(Collectors.joining(" and ", "", ", as " + file.getFileName() + " describes"));
  }

  private boolean isPseudoTerminal(@Nullable String path) {
    return path != null && HostSystem.current().isPseudoTerminal(resolve(path));
  }

  private String resolve(String port) {
    try {
      return HostSystem.isPath(port) ? folder().resolve(port).toString() : port;
    } catch (InvalidPathException e) {
      return port;
    }
  }

  private Path folder() {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  Port open(RigPortConfig entry) {
    return captures.capture(openUncaptured(entry), entry.deviceToRead());
  }

  private Port openUncaptured(RigPortConfig entry) {
    if (DevicePort.isProgram(entry.device())) {
      return ProgramLink.start(ProgramCommand.parse(entry.device(), folder()));
    }
    String path = entry.path();
    if (path == null && entry.usbSerial() == null) {
      throw new InputException(
          "%s starts a simulator of its board, which only 'run --rig' can feed. Give a port."
              .formatted(file));
    }
    return LivePort.open(
        path == null
            ? SerialLink.withUsbSerial(Objects.requireNonNull(entry.usbSerial()))
            : resolve(path),
        entry.effectiveBaud());
  }

  /** Starts the board's simulator with these volts at its pins. */
  Port simulate(List<String> program, Optional<Recording> pins, boolean paced) {
    Device device =
        paced ? first().configuredDevice() : first().configuredDevice().inLockStep().orElseThrow();
    return captures.capture(
        BoardSimulatorProcess.start(program, folder(), pins, paced, first().effectiveBaud()),
        device);
  }

  /**
   * Starts every device, and returns their signals on the first one's time base.
   *
   * @param ofFirst wraps the first device's stream, before the second is joined to it
   */
  Acquisition connectAll(UnaryOperator<Acquisition> ofFirst) {
    Acquisition first = ofFirst.apply(connect(first()));
    try {
      return entries.size() == 1 ? first : new MergedAcquisition(first, connect(entries.get(1)));
    } catch (RuntimeException e) {
      first.close();
      throw e;
    }
  }

  /**
   * Returns the channels that {@link #connectAll} gives. A device is greeted only if the file does
   * not tell its own.
   */
  List<Channel> signals() {
    List<Channel> all =
        entries.stream()
            .flatMap(
                entry ->
                    entry
                        .statedSignals()
                        .orElseGet(
                            () -> {
                              try (Acquisition device = connect(entry)) {
                                return device.channels();
                              }
                            })
                        .stream())
            .toList();
    return all.stream().map(channel -> channel.withRate(all.get(0).rateHz())).toList();
  }

  boolean allows(SignalFlaw flaw) {
    return entries.stream()
        .flatMap(entry -> entry.channelEntries().stream())
        .anyMatch(entry -> entry.allows(flaw));
  }

  /** Some values of the file can be checked only now that the device has told its channels. */
  ChannelWiring wiring(RigPortConfig entry, List<Channel> deviceChannels) {
    return Toml.blaming(file, () -> entry.wiring(deviceChannels));
  }

  private Acquisition connect(RigPortConfig entry) {
    Acquisition driver = entry.deviceToRead().connect(open(entry));
    try {
      return wiring(entry, driver.channels())
          .read(new DelayedAcquisition(driver, entry.delaySeconds()));
    } catch (RuntimeException e) {
      driver.close();
      throw e;
    }
  }
}
