package org.myoloop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.capture.CapturingPort;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.check.QualityMonitor;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingOutput;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.simulator.protocol.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code record} command, which records from a serial device to a file. */
@Command(
    name = "record",
    description =
        "Records from a serial device to .csv, .edf, .bdf or .sto. Lost samples are left empty.",
    footer = {
      "  myoloop record loop --port /dev/ttyACM0 --seconds 30 --out trial.csv",
      "  myoloop record cyton --set analog=yes --port COM4 --seconds 30 --out a.csv --capture a.capture"
    })
final class RecordCommand extends Subcommand {
  @Mixin DeviceOptions device;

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
      names = "--capture",
      paramLabel = "FILE",
      description = "Also keep the raw bytes, for 'replay'.")
  @Nullable Path capture;

  @Override
  public Integer call() {
    Device chosen = device.device();
    double durationSeconds =
        Protocol.LENGTHS.check(
            "--seconds", parseQuantity(seconds, Unit.SECOND, "--seconds").orElseThrow());
    if (capture != null) {
      SerialCapture.requireFileName(capture, file);
    }
    Port live = LivePort.open(port, device.baud());
    Timed samples =
        new Timed(
            chosen.connect(capture == null ? live : new CapturingPort(live, chosen, capture)),
            durationSeconds);
    CompletableFuture<Boolean> saved = new CompletableFuture<>();
    SerialLink.addShutdownHook(() -> stopAndAwaitSave(samples, saved));
    try {
      return save(samples, file, this);
    } finally {
      saved.complete(true);
    }
  }

  /**
   * Writes samples as they arrive, closes the source, reports any loss, and returns the exit
   * status.
   */
  static int save(Timed samples, Path file, Subcommand command) {
    QualityMonitor checked = new QualityMonitor(samples);
    try (checked) {
      RecordingOutput.writeLive(checked, file, command::warn);
    }
    Health health = samples.health();
    if (health.frames() > 0) {
      command
          .out()
          .printf(
              "Wrote %s: %s samples of %s channels at %s, %s lost.%n",
              file,
              health.frames(),
              samples.channels().size(),
              Unit.HERTZ.format(samples.rateHz()),
              health.lostFrames());
    }
    samples.notes().forEach(note -> command.err().println("note: " + note));
    health.doubts().forEach(command::warn);
    List<SignalFlaw> flaws = checked.flaws();
    SignalFlaw.warnings(flaws).forEach(command::warn);
    samples.throwAnyFault();
    return health.frames() > 0
            && health.lostFrames() == 0
            && health.doubts().isEmpty()
            && !spoilsAllEmg(flaws, samples.channels())
        ? ExitStatus.PASSED
        : ExitStatus.INCONCLUSIVE;
  }

  /**
   * A board's unused inputs are flat or at a rail, so a flaw in only some channels is just a
   * warning.
   */
  private static boolean spoilsAllEmg(List<SignalFlaw> flaws, List<Channel> channels) {
    List<String> emg =
        channels.stream().filter(channel -> channel.role() == Role.EMG).map(Channel::name).toList();
    return !emg.isEmpty()
        && flaws.stream()
            .filter(SignalFlaw::isSevere)
            .map(SignalFlaw::channel)
            .toList()
            .containsAll(emg);
  }

  /** On Ctrl-C, delays the exit until the last samples are saved and the device has stopped. */
  private static void stopAndAwaitSave(Timed samples, CompletableFuture<Boolean> saved) {
    samples.stop();
    saved.completeOnTimeout(false, 60, TimeUnit.SECONDS).join();
  }
}
