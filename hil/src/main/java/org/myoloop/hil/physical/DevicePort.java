package org.myoloop.hil.physical;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ProgramLink;
import org.myoloop.hil.text.TextDevice;
import org.myoloop.signals.InputException;

/**
 * A device, and the means to open its port.
 *
 * @param opener empty if the port is still to be named
 */
public record DevicePort(Device device, int baud, Optional<Supplier<Port>> opener) {
  /**
   * Reads what names a device: its name and settings, a rig file whose first port has it, or {@code
   * exec:COMMAND} for a program that prints samples.
   *
   * @param known the devices among which a name chooses
   */
  public static DevicePort named(String name, List<Device> known, Function<String, Path> files) {
    if (isRigFile(name)) {
      return RigFile.firstPort(files.apply(name));
    }
    if (isProgram(name)) {
      ProgramCommand command = ProgramCommand.parse(name, Path.of(""));
      return new DevicePort(new TextDevice(), 0, Optional.of(() -> ProgramLink.start(command)));
    }
    Device device = Device.parse(name, known);
    return new DevicePort(device, device.baud(), Optional.empty());
  }

  public static boolean isRigFile(String name) {
    return !isProgram(name) && name.toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  public static boolean isProgram(String name) {
    return name.startsWith(ProgramCommand.PREFIX);
  }

  /** Returns the device, provided that it has an emulator. */
  public Device emulated() {
    if (baud == 0) {
      throw new InputException(
          "A program prints its own samples, so there is nothing to emulate. Name a device.");
    }
    return device;
  }
}
