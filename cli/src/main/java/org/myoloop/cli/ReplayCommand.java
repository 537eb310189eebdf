package org.myoloop.cli;

import java.nio.file.Path;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.physical.LiveView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code replay} command, which decodes a capture of raw bytes into a recording. */
@Command(
    name = "replay",
    description =
        "Runs a capture's raw bytes through their driver again, and writes the samples to CSV.",
    footer = "  myoloop replay bench.capture --out bench.csv")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "CAPTURE", description = "A file that --capture wrote.")
  Path path;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The recording to write.")
  Path file;

  @Override
  public Integer call() {
    SerialCapture capture = SerialCapture.read(path);
    SerialCapture.requireFileName(path, file);
    return RecordCommand.save(
        new Timed(
            Device.parse(capture.device()).connect(capture.replayPort()), Double.POSITIVE_INFINITY),
        LiveView.NONE,
        file,
        this);
  }
}
