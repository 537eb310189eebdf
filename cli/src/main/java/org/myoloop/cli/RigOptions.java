package org.myoloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.features.runner.RunOptions;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.physical.DevicePort;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.setup.Population;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a run's rigs, devices and drivers. */
final class RigOptions {
  @Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "A rig file, which replaces the rig named serial.")
  @Nullable Path file;

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "Run only the tests of this device's driver; with no path, its conformance suite. A rig file can describe it.")
  @Nullable String device;

  @Option(
      names = "--driver",
      paramLabel = "exec:COMMAND",
      description = "A program that reads that device in our driver's place.")
  @Nullable String driver;

  @Option(
      names = "--arm",
      description = "Allow actuator commands and holds to exhaustion with a person in the rig.")
  boolean armed;

  @Option(
      names = "--capture",
      paramLabel = "DIR",
      description = "Keep the raw bytes of every port that is opened.")
  @Nullable Path captureFolder;

  @Option(
      names = "--virtual-clock",
      description = "Run tests of drivers in memory, so that they are quick and repeat exactly.")
  boolean virtualClock;

  @Mixin SittingOptions sitting;

  @Mixin WatchOption watch;

  /** Returns the rig file that takes the place of the rig named serial, if there is one. */
  Optional<Path> rigFile() {
    return sitting.rigFile(file);
  }

  @Nullable Path deviceFile() {
    return device != null && DevicePort.isRigFile(device) ? Path.of(device) : null;
  }

  /** Returns the device whose driver is to be tested, with any settings that describe it. */
  Optional<Device> deviceUnderTest() {
    return Optional.ofNullable(device)
        .map(name -> DevicePort.named(name, Device.all(), Path::of).emulated());
  }

  /** Returns the run's rigs and devices. The caller closes its rigs. */
  RunOptions open(
      OptionalInt subjects, Population population, HumanOperator operator, Path reportFolder) {
    if (armed && file == null) {
      throw new InputException("--arm is for a person in a rig. Add --rig, or leave it out.");
    }
    Optional<ProgramCommand> program = program();
    CaptureDirectory captures =
        captureFolder == null ? CaptureDirectory.NONE : CaptureDirectory.in(captureFolder);
    RigRegistry rigs = new RigRegistry(captures, EmulatorConnection::onWallClock);
    rigFile()
        .ifPresent(
            path ->
                rigs.replace(
                    RigFile.open(
                        path,
                        rigs::signals,
                        operator,
                        captures,
                        sitting.choice(reportFolder, file != null))));
    if ((watch.isWanted || sitting.isGiven()) && !rigs.named(RigRegistry.SERIAL).hasPerson()) {
      throw new InputException(
          "--watch and the options of a sitting are for a person. Add --rig with a file that has subject = \"person\", or leave them out.");
    }
    Optional<Device> described = deviceUnderTest();
    List<Device> devices =
        Device.all().stream()
            .map(known -> described.filter(own -> own.name().equals(known.name())).orElse(known))
            .toList();
    return new RunOptions(rigs, devices, virtualClock, program, captures, subjects, population);
  }

  private Optional<ProgramCommand> program() {
    if (driver != null && device == null) {
      throw new InputException(
          "A program reads one kind of device. Name it, as in: --device cyton");
    }
    if (driver != null && virtualClock) {
      throw new InputException(
          "A program opens the port itself, by the wall clock. Leave out --virtual-clock.");
    }
    return Optional.ofNullable(driver).map(command -> ProgramCommand.parse(command, Path.of("")));
  }

  /** Returns the options with which one subject is run again. */
  List<String> forReplay() {
    List<String> words = new ArrayList<>();
    Stream.ofNullable(file).forEach(path -> words.addAll(List.of("--rig", path.toString())));
    Stream.ofNullable(device).forEach(name -> words.addAll(List.of("--device", name)));
    Stream.ofNullable(driver).forEach(command -> words.addAll(List.of("--driver", command)));
    return words;
  }
}
