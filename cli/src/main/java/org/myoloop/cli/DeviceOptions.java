package org.myoloop.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.physical.DevicePort;
import org.myoloop.signals.InputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose a device and set it up. */
final class DeviceOptions {
  @Parameters(
      paramLabel = "DEVICE",
      arity = "0..1",
      description =
          "A name from 'myoloop list devices'; a rig file, for its first port; or 'exec:COMMAND', a program that prints samples.")
  @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the device. See 'myoloop list settings'.")
  Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--baud",
      paramLabel = "N",
      description = "The line's speed (default: the device's own).")
  @Nullable Integer baud;

  boolean isGiven() {
    return name != null || !settings.isEmpty() || baud != null;
  }

  private DevicePort named() {
    if (name == null) {
      throw new InputException(
          "No DEVICE is named. Give one from 'myoloop list devices' after the command.");
    }
    return DevicePort.named(name, Device.all(), Path::of);
  }

  Device device() {
    return named().device().set(settings);
  }

  /** Returns the device, provided that it has an emulator. */
  Device emulated() {
    return named().emulated().set(settings);
  }

  /**
   * Returns the speed that was asked for, by the option or by a rig file, or else the device's own.
   */
  int baud() {
    DevicePort named = named();
    return (int)
        SerialLink.BAUDS.check(
            "--baud",
            baud != null
                ? baud
                : named.baud() != named.device().baud() ? named.baud() : device().baud());
  }

  /**
   * Returns what opens the named port or, if none is named, that of the rig file or the program.
   */
  Supplier<Port> port(@Nullable String port) {
    if (name != null && DevicePort.isProgram(name) && (port != null || baud != null)) {
      throw new InputException(
          "A program opens any port itself. Put the port in its command, and leave out --port and --baud.");
    }
    if (port != null) {
      int speed = baud();
      return () -> LivePort.open(port, speed);
    }
    return named()
        .opener()
        .filter(any -> baud == null)
        .orElseThrow(
            () ->
                new InputException(
                    "A port is never guessed. Give --port; see 'myoloop list ports'."));
  }
}
