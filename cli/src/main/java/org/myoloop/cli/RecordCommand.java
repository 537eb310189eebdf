package org.myoloop.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.rig.Capture;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.CsvOutput;
import org.myoloop.simulator.protocol.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    description = "Records from a serial device to CSV. Lost samples are left empty.",
    footer = "  myoloop record loop --port /dev/ttyACM0 --seconds 30 --out trial.csv")
final class RecordCommand extends Subcommand {
  @Parameters(paramLabel = "DEVICE", description = "See 'myoloop list devices'.")
  String device;

  @Option(
      names = "--port",
      required = true,
      paramLabel = "PORT",
      description = "See 'myoloop list ports'.")
  String port;

  @Option(
      names = "--seconds",
      required = true,
      paramLabel = "S",
      description = "How long to record.")
  String seconds;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The recording to write.")
  Path file;

  @Option(
      names = "--baud",
      paramLabel = "N",
      description = "The port's speed (default: the device's usual one).")
  @Nullable Integer baud;

  @Override
  public Integer call() {
    Device chosen = Device.named(device);
    double length =
        Protocol.LENGTHS.check(
            "--seconds", quantity(seconds, Unit.SECOND, "--seconds").orElseThrow());
    int speed =
        (int)
            new Range(300, 12e6, Unit.NONE)
                .check("--baud", Objects.requireNonNullElse(baud, chosen.baud()));
    try (Acquisition acquisition = chosen.connect(SerialLink.open(port, speed), Pace.PACED)) {
      Capture capture = new Capture(acquisition, length);
      CompletableFuture<Boolean> saved = new CompletableFuture<>();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(capture, saved)));
      try {
        CsvOutput.write(capture, file);
        out()
            .printf(
                "Wrote %s: %d samples of %d channels at %s, %d lost.%n",
                file,
                capture.frames(),
                capture.channels().size(),
                Unit.HERTZ.format(capture.rateHz()),
                acquisition.lostFrames());
      } finally {
        saved.complete(true);
      }
      if (capture.fault().isPresent()) {
        throw capture.fault().get();
      }
      return acquisition.lostFrames() == 0 ? Exit.PASSED : Exit.INCONCLUSIVE;
    }
  }

  /** On Ctrl-C, holds the program open until what has been recorded is saved. */
  private static void finish(Capture capture, CompletableFuture<Boolean> saved) {
    capture.stop();
    saved.completeOnTimeout(false, 5, TimeUnit.SECONDS).join();
  }
}
