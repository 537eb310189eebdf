package org.myoloop.hil;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Timed;
import org.myoloop.signals.Recording;

/** A capture that a test writes read by read, each with its time, to replay to a driver. */
public final class TimedCapture {
  private final StringBuilder events = new StringBuilder();

  /** What a driver made of the capture. */
  public record Replayed(Recording samples, Health health, List<String> notes) {}

  public TimedCapture at(double seconds, byte[] bytes) {
    events.append(
        String.format(Locale.ROOT, "%.6f < %s\n", seconds, HexFormat.of().formatHex(bytes)));
    return this;
  }

  public TimedCapture at(double seconds, String latin1) {
    return at(seconds, latin1.getBytes(ISO_8859_1));
  }

  /** Adds a read for each of so many samples, at a steady rate. */
  public TimedCapture stream(
      double startSeconds, double rateHz, int samples, IntFunction<String> latin1) {
    IntStream.range(0, samples).forEach(n -> at(startSeconds + n / rateHz, latin1.apply(n)));
    return this;
  }

  public Replayed readBy(String device) {
    try {
      Path file = Files.createTempFile("myoloop", ".capture");
      try {
        Files.writeString(
            file,
            "myoloop capture 1\ndevice %s\nbaud 115200\n0 open\n%s".formatted(device, events));
        Acquisition driver = Device.parse(device).connect(SerialCapture.read(file).replayPort());
        Recording samples = Timed.record(driver, Double.POSITIVE_INFINITY);
        return new Replayed(samples, driver.health(), driver.notes());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
