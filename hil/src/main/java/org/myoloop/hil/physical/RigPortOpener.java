package org.myoloop.hil.physical;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.HostSystem;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.wiring.DelayedAcquisition;
import org.myoloop.hil.wiring.MergedAcquisition;
import org.myoloop.signals.Recording;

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
    String path = entry.path();
    String name =
        path == null
            ? SerialLink.withUsbSerial(Objects.requireNonNull(entry.usbSerial()))
            : resolve(path);
    return captures.capture(LivePort.open(name, entry.effectiveBaud()), entry.configuredDevice());
  }

  /** Starts the board's simulator with these volts at its pins. */
  Port simulate(List<String> program, Optional<Recording> pins, boolean paced) {
    Device device =
        paced ? first().configuredDevice() : first().configuredDevice().inLockStep().orElseThrow();
    return captures.capture(
        BoardSimulatorProcess.start(program, folder(), pins, paced, first().effectiveBaud()),
        device);
  }

  /** Starts every device, and returns their signals on the first one's time base. */
  Acquisition connectAll() {
    Acquisition first = connect(first());
    try {
      return entries.size() == 1 ? first : new MergedAcquisition(first, connect(entries.get(1)));
    } catch (RuntimeException e) {
      first.close();
      throw e;
    }
  }

  Acquisition connect(RigPortConfig entry) {
    Acquisition driver = entry.configuredDevice().connect(open(entry));
    try {
      return entry
          .wiring(driver.channels())
          .read(new DelayedAcquisition(driver, entry.delaySeconds()));
    } catch (RuntimeException e) {
      driver.close();
      throw e;
    }
  }
}
