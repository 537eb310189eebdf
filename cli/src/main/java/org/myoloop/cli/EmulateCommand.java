package org.myoloop.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulation;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.RecordingFile;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "emulate",
    modelTransformer = SubjectOptions.EverySetting.class,
    description = {
      "Runs a virtual device on a pseudo-terminal, whose path is the first line of output.",
      "Each stream starts from the first sample that 'simulate' would write with the same options."
    },
    footer = {
      "  myoloop emulate loop",
      "  myoloop emulate loop --protocol elbow-curls --hum 40uV --seconds 60",
      "  myoloop emulate loop --from trial.csv"
    })
final class EmulateCommand extends Subcommand {
  @Parameters(paramLabel = "DEVICE", description = "See 'myoloop list devices'.")
  String device;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description = "What the subject does, over and over (default: wrist-ramps).")
  String protocol = Protocols.WRIST_RAMPS.label();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Play a recording, and not a virtual subject.")
  @Nullable Path from;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "End after this long; a running stream may finish that length. Default: run until stopped.")
  @Nullable String seconds;

  @Mixin SubjectOptions subject;

  @Override
  public Integer call() {
    Device chosen = Device.named(device);
    double length =
        Protocol.LENGTHS.check(
            "--seconds",
            quantity(seconds, Unit.SECOND, "--seconds").orElse(Protocol.LENGTHS.greatest()));
    Take take =
        from == null
            ? subject.performance(protocol, OptionalDouble.of(length), spec)
            : playback(from, length);
    Emulator emulator = chosen.emulate(take.feed(take::open));
    Pty pty =
        Pty.open()
            .orElseThrow(
                () ->
                    new RigException(
                        "This system gives no pseudo-terminal. Emulate on Linux or macOS."));
    try (Emulation emulation = new Emulation(emulator, pty)) {
      out().println(pty.name());
      err().printf("Emulating %s, playing %s. Ctrl-C ends it.%n", chosen.name(), take.name());
      emulation.serveFor(Duration.ofMillis(Math.round(1000 * length)));
    }
    return Exit.PASSED;
  }

  private Take playback(Path path, double length) {
    spec.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> !Set.of("--from", "--seconds", "--debug").contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "%s is for a virtual subject, and --from plays a recording. Leave one out."
                      .formatted(name));
            });
    RecordingFile file = RecordingFile.read(path, OptionalDouble.empty());
    file.warnings().forEach(this::warn);
    Recording all = file.alignAll(this::warn);
    return new Take.Playback(
        path.toString(), all.slice(0, all.framesIn(Math.min(length, all.seconds()))));
  }
}
