package org.myoloop.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.features.criterion.Criterion;
import org.myoloop.features.measure.Measures;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.run.RequirementsFile;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.OpeningBytes;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.UnpluggedException;
import org.myoloop.signals.HarnessException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.SignalQuality;
import org.myoloop.signals.format.Trace;

/**
 * Exposes the parsers as targets for Jazzer; docs/developing.md has the command. Each must accept
 * any bytes, or reject them with a {@link HarnessException}.
 */
public final class FuzzTargets {
  private static final List<String> DEVICES =
      List.of(
          "loop",
          "cyton",
          "cyton daisy=yes",
          "bitalino",
          "spikerbox channels=4",
          "text",
          "text sketch=openscale",
          "text clock=ch1 rate=500Hz",
          "text counter=n valid=0..1023",
          "binary",
          "binary sync=A5 fields=counter:u8 a:u16/10*2 checksum=sum8 rate=1000Hz",
          "binary sync=none fields=a:f32 checksum=none footer=0A rate=1000Hz");

  private FuzzTargets() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file =
        Path.of(
            System.getProperty("java.io.tmpdir"), "myoloop-fuzz-" + ProcessHandle.current().pid());
    file.toFile().deleteOnExit();
    try {
      parse(System.getProperty("fuzz"), Files.write(file, bytes));
    } catch (HarnessException rejected) {
      // Rejecting the input is correct behaviour.
    }
  }

  static void parse(String kind, Path file) throws IOException {
    switch (kind) {
      case "recording" -> {
        RecordingFile recording = RecordingFile.read(file, OptionalDouble.empty());
        SignalQuality.warnings(recording.traces());
        recording.traces().forEach(Trace::channel);
      }
      case "wfdb" -> parse("recording", splitIntoRecord(file));
      case "driver" -> runDriver(Files.readAllBytes(file));
      case "typed" -> parseUserText(file);
      default -> throw new IllegalArgumentException(kind);
    }
  }

  /** The bytes up to the first zero are a WFDB header, and the rest are its signal file, r.dat. */
  private static Path splitIntoRecord(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int end = (int) IntStream.range(0, bytes.length).takeWhile(i -> bytes[i] != 0).count();
    Path folder = Files.createDirectories(Path.of(file + "-record"));
    Files.write(
        folder.resolve("r.dat"),
        Arrays.copyOfRange(bytes, Math.min(bytes.length, end + 1), bytes.length));
    return Files.write(folder.resolve("r.hea"), Arrays.copyOf(bytes, end));
  }

  private static void parseUserText(Path file) {
    String text = TextFiles.read(file).strip();
    Stream.<Runnable>of(
            () -> SerialCapture.read(file).replayPort().close(),
            () -> RequirementsFile.read(file),
            () -> Quantity.parse(text),
            () -> LinkFault.parse(text),
            () -> Device.parse(text),
            () -> SweepAxis.parse(text),
            () -> ProgramCommand.parse(text, file),
            () -> Criterion.parse(text).limit().resolve(Measures.named("NRMSE"), Unit.PERCENT))
        .forEach(
            parser -> {
              try {
                parser.run();
              } catch (HarnessException rejected) {
                // Rejecting the input is correct behaviour; try the next parser.
              }
            });
  }

  /** The first byte picks the device, and the rest are what it sends. */
  private static void runDriver(byte[] bytes) {
    if (bytes.length == 0) {
      return;
    }
    ByteArrayInputStream rest = new ByteArrayInputStream(bytes, 1, bytes.length);
    Port port =
        new Port() {
          private long nanos;

          @Override
          public String name() {
            return "the fuzzer";
          }

          @Override
          public int baud() {
            return 115_200;
          }

          @Override
          public long nowNanos() {
            return nanos;
          }

          @Override
          public boolean isReplay() {
            return true;
          }

          @Override
          public void send(byte[] command) {}

          @Override
          public Optional<Chunk> take(long deadlineNanos) {
            // Half of the inputs begin after a silence, so that they are not taken for old bytes.
            if (nanos < OpeningBytes.WINDOW.toNanos() && bytes[0] < 0) {
              nanos = OpeningBytes.WINDOW.toNanos() + 2;
              return Optional.empty();
            }
            byte[] chunk = new byte[16];
            int count = rest.read(chunk, 0, chunk.length);
            if (count <= 0) {
              throw UnpluggedException.of(name());
            }
            nanos += 1_000_000;
            return Optional.of(new Chunk(chunk, count, nanos));
          }

          @Override
          public void close() {}
        };
    try (Timed samples =
        new Timed(
            Device.parse(DEVICES.get(Math.floorMod(bytes[0], DEVICES.size()))).connect(port), 2)) {
      Recording.drain(samples);
    }
  }
}
