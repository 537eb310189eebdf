package org.myoloop.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.capture.CaptureWriter;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.PrefetchingSource;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.rig.WiredDevice;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "emulate",
    modelTransformer = SubjectOptions.EverySetting.class,
    description = {
      "Runs a virtual device on a pseudo-terminal, whose path is the first line of output.",
      "Each stream starts from the first sample that 'simulate' would write with the same options."
    },
    footer = {
      "  myoloop emulate cyton --set daisy=yes",
      "  myoloop emulate loop --protocol elbow-curls --hum 40uV --seconds 60",
      "  myoloop emulate bitalino --fault drop-bytes=0.1%% --fault unplug@5s",
      "  myoloop emulate loop --from trial.csv --baud 0"
    })
final class EmulateCommand extends Subcommand {
  private static final Set<String> OPTIONS_OF_ANY_SOURCE =
      Set.of(
          "--from",
          "--seconds",
          "--debug",
          "--fault",
          "--seed",
          "--set",
          "--baud",
          "--symlink",
          "--capture");

  @Mixin DeviceOptions device;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description = "What the subject does, over and over (default: wrist-ramps).")
  String protocol = Protocols.WRIST_RAMPS.label();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Play a recording or a capture, and not a virtual subject.")
  @Nullable Path from;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "End after this long; a running stream may finish that length. Default: run until stopped.")
  @Nullable String seconds;

  @Option(
      names = "--fault",
      paramLabel = "SPEC",
      description = "A fault on the link. See 'myoloop list faults'.")
  List<String> faults = new ArrayList<>();

  @Option(
      names = "--symlink",
      paramLabel = "PATH",
      description = "Give the port this name too, which lasts through a replug.")
  @Nullable Path link;

  @Option(names = "--capture", paramLabel = "FILE", description = "Keep the raw bytes that pass.")
  @Nullable Path capture;

  @Option(
      names = "--fresh-trials",
      description =
          "Make each stream the subject's next trial, as a person's would be. It sees no cues, so it keeps to the protocol's fixed sequence.")
  boolean freshTrials;

  @Mixin SubjectOptions subject;

  @Override
  public Integer call() {
    Device chosen = device.emulated();
    List<LinkFault> parsed = faults.stream().map(LinkFault::parse).toList();
    double length =
        Protocol.LENGTHS.check(
            "--seconds",
            parseQuantity(seconds, Unit.SECOND, "--seconds").orElse(Protocol.LENGTHS.greatest()));
    int baud =
        device.baud == null
            ? (device.baud() == chosen.baud() ? chosen.lineBaud() : device.baud())
            : device.baud == 0 ? 0 : device.baud();
    VirtualDevice virtual;
    if (from == null) {
      virtual =
          performing(
              chosen, subject.performance(protocol, OptionalDouble.of(length), spec), baud, parsed);
    } else if (SerialCapture.isFileName(requireNoSubject(from))) {
      SerialCapture bytes = SerialCapture.read(from);
      baud = device.baud == null ? bytes.baud() : baud;
      virtual = new VirtualDevice(bytes::replayEmulator, baud, parsed, subject.seed);
    } else {
      virtual = playing(chosen, from, length, baud, parsed);
    }
    if (capture != null) {
      SerialCapture.requireFileName(capture, Objects.requireNonNullElse(from, Path.of("")));
    }
    Optional<CaptureWriter> log =
        Optional.ofNullable(capture)
            .map(
                file ->
                    new CaptureWriter(
                        file,
                        chosen,
                        device.baud == null || device.baud == 0 ? chosen.baud() : device.baud));
    boolean replugs = parsed.stream().anyMatch(fault -> fault.kind() == LinkFault.Kind.REPLUG);
    try (EmulatorPortListener port =
            new EmulatorPortListener(Optional.ofNullable(link), replugs, log, this);
        RealTimeEmulation emulation =
            new RealTimeEmulation(virtual, EmulatorPortListener::openPty, port)) {
      err()
          .printf(
              "Emulating %s %s. Ctrl-C ends it.%n",
              chosen.spec(), baud == 0 ? "with no baud limit" : "at " + baud + " baud");
      emulation.serveFor(Duration.ofMillis(Math.round(1000 * length)));
    }
    return ExitStatus.PASSED;
  }

  /** The next stream's start is always simulated already, so that it begins on time. */
  private VirtualDevice performing(
      Device chosen, TrialSource.Performance trial, int baud, List<LinkFault> linkFaults) {
    List<Channel> channels;
    try (SampleSource probe = trial.open()) {
      channels = probe.channels();
    }
    Setup setup = (freshTrials ? trial.withFixedCues() : trial).setup();
    AtomicInteger trialNumber = new AtomicInteger(trial.trial());
    Supplier<SampleSource> next =
        () ->
            new PrefetchingSource(
                channels,
                new TrialSource.Performance(
                        setup, trial.protocol(), trialNumber.getAndAdd(freshTrials ? 1 : 0))
                    ::open);
    AtomicReference<SampleSource> ready = new AtomicReference<>(next.get());
    return wire(trial, channels, chosen)
        .powerOn(
            () -> Objects.requireNonNull(ready.getAndSet(next.get())),
            baud,
            linkFaults,
            subject.seed);
  }

  private VirtualDevice playing(
      Device chosen, Path path, double length, int baud, List<LinkFault> linkFaults) {
    RecordingFile file = RecordingFile.read(path, OptionalDouble.empty());
    file.warnings().forEach(this::warn);
    Recording all = file.alignAll(this::warn);
    TrialSource trial =
        new TrialSource.Playback(
            path.toString(), all.slice(0, all.framesIn(Math.min(length, all.seconds()))));
    return wire(trial, all.channels(), chosen).powerOn(trial::open, baud, linkFaults, subject.seed);
  }

  private WiredDevice wire(TrialSource trial, List<Channel> channels, Device chosen) {
    WiredDevice wired = WiredDevice.of(trial, channels, chosen);
    wired.wiring().leads().stream()
        .filter(
            lead ->
                !lead.source().equals(lead.name())
                    && chosen.inputsRead().stream()
                        .anyMatch(input -> input.name().equals(lead.source())))
        .forEach(lead -> err().println(lead.describe()));
    return wired;
  }

  private Path requireNoSubject(Path source) {
    spec.commandLine().getParseResult().matchedOptions().stream()
        .map(option -> option.longestName())
        .filter(name -> !OPTIONS_OF_ANY_SOURCE.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "%s is for a virtual subject, and --from plays a file. Leave one out."
                      .formatted(name));
            });
    return source;
  }
}
