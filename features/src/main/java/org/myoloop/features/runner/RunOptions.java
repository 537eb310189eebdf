package org.myoloop.features.runner;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.simulator.setup.Population;

/**
 * The rigs, devices and command-line choices of a run.
 *
 * @param virtualClock whether every test of a driver runs on a virtual clock
 * @param driver a program that reads the emulated devices in our drivers' place
 * @param subjects the size of every cohort, if that overrides the scenarios' own
 */
public record RunOptions(
    RigRegistry rigs,
    List<Device> devices,
    boolean virtualClock,
    Optional<ProgramCommand> driver,
    CaptureDirectory captures,
    OptionalInt subjects,
    Population population) {
  public RunOptions {
    devices = List.copyOf(devices);
  }

  RunOptions withRigs(RigRegistry others) {
    return new RunOptions(others, devices, virtualClock, driver, captures, subjects, population);
  }

  public static RunOptions defaults() {
    return new RunOptions(
        new RigRegistry(),
        Device.all(),
        false,
        Optional.empty(),
        CaptureDirectory.NONE,
        OptionalInt.empty(),
        Population.DEFAULT);
  }
}
