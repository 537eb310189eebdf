package org.myoloop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.setup.Setup;

/** An emulator that stands in for a person, with a rig file for it. */
record EmulatedPerson(ChildProcess emulator, Path rigFile) implements AutoCloseable {
  /**
   * Starts the emulator.
   *
   * @param portKeys further lines for the port's table
   */
  static EmulatedPerson start(Path folder, String portKeys, Object... options) throws IOException {
    ChildProcess emulator =
        ChildProcess.emulate(
            Stream.concat(Stream.of("loop", "--fresh-trials", "--baud", 0), Stream.of(options))
                .toArray());
    SubjectMeasurements subject = new SubjectMeasurements(Setup.of(Joint.WRIST, 1));
    String text =
        """
    format_version = 2
    subject = "person"
    strength = { flexion = "%s Nm", extension = "%s Nm" }
    [[ports]]
    device = "loop"
    path = "%s"
    %s
    """
            .formatted(
                Math.round(subject.strengthNm(Joint.WRIST.limb().direction("flexion"))),
                Math.round(subject.strengthNm(Joint.WRIST.limb().direction("extension"))),
                emulator.readLine(),
                portKeys);
    return new EmulatedPerson(emulator, Files.writeString(folder.resolve("bench.toml"), text));
  }

  @Override
  public void close() {
    emulator.close();
  }
}
