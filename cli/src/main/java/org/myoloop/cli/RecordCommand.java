package org.myoloop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.capture.CapturingPort;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.check.QualityMonitor;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.physical.LiveView;
import org.myoloop.hil.physical.WatchedAcquisition;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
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
        "Records from a device, or one cued trial of a person, to .csv, .edf, .bdf or .sto.",
    footer = {
      "  myoloop record loop --port /dev/ttyACM0 --seconds 30 --out trial.csv",
      "  myoloop record cyton --set analog=yes --port COM4 --seconds 30 --out a.csv --capture a.capture",
      "  myoloop record text --set clock=millis --port /dev/ttyACM0 --seconds 30 --out a.csv --watch",
      "  myoloop record 'exec:python3 brainflow_reader.py' --set rate=200Hz --seconds 30 --out a.csv",
      "  myoloop record --rig bench.toml --protocol wrist-ramps --out trial.csv"
    })
final class RecordCommand extends Subcommand {
  @Mixin DeviceOptions device;

  @Option(names = "--port", paramLabel = "PORT", description = "See 'myoloop list ports'.")
  @Nullable String port;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to record; for a protocol, by default its own length.")
  @Nullable String seconds;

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

  @Mixin WatchOption watch;

  @Mixin CuedTrialOptions cued;

  @Override
  public Integer call() {
    OptionalDouble length =
        parseQuantity(seconds, Unit.SECOND, "--seconds").stream()
            .map(given -> Protocol.LENGTHS.check("--seconds", given))
            .findFirst();
    try (WatchOption page = watch) {
      if (cued.rig == null) {
        cued.requireUnused(spec);
        return recordDevice(
            length.orElseThrow(
                () -> new InputException("Say how long to record, as in --seconds 30.")),
            page);
      }
      if (device.isGiven() || port != null || capture != null) {
        throw new InputException(
            "The rig file names the devices and their ports. Leave out DEVICE, --set, --baud, --port and --capture.");
      }
      return cued.record(length, file, page.operator(err(), cued.armed), this);
    }
  }

  private int recordDevice(double durationSeconds, WatchOption page) {
    Device chosen = device.device();
    if (capture != null) {
      SerialCapture.requireFileName(capture, file);
    }
    Supplier<Port> opener = device.port(port);
    LiveView view = page.operator(err(), false).view();
    Port live = opener.get();
    Timed samples =
        new Timed(
            chosen.connect(capture == null ? live : new CapturingPort(live, chosen, capture)),
            durationSeconds);
    CompletableFuture<Boolean> saved = new CompletableFuture<>();
    SerialLink.addShutdownHook(() -> stopAndAwaitSave(samples, saved));
    try {
      return save(samples, view, file, this);
    } finally {
      saved.complete(true);
    }
  }

  /**
   * Writes samples as they arrive, closes the source, reports any loss, and returns the exit
   * status.
   */
  static int save(Timed samples, LiveView view, Path file, Subcommand command) {
    QualityMonitor checked =
        new QualityMonitor(
            new WatchedAcquisition(
                samples, view, String.valueOf(file.getFileName()), List.of(), Optional.empty()));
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
