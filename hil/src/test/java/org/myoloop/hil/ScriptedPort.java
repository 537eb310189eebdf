package org.myoloop.hil;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.EndOfCaptureException;
import org.myoloop.hil.link.OpeningBytes;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Recording;

/** A port that delivers scripted bytes and records what is sent, to test a driver in isolation. */
public final class ScriptedPort implements Port {
  private static final long START_NANOS = OpeningBytes.WINDOW.toNanos() + 1;

  private final Deque<byte[]> reads = new ArrayDeque<>();
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private long nanos;
  private long nanosPerRead = 1;

  public static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
  }

  public ScriptedPort bytes(byte[] bytes) {
    reads.add(bytes);
    return this;
  }

  /** Makes the reads come at this rate, and not all at once. */
  public ScriptedPort atRate(double readsPerSecond) {
    nanosPerRead = Math.round(1e9 / readsPerSecond);
    return this;
  }

  /** Adds a read that times out. */
  public ScriptedPort pause() {
    return bytes(new byte[0]);
  }

  public ScriptedPort text(String text) {
    return bytes(text.getBytes(ISO_8859_1));
  }

  public ScriptedPort inPiecesOf(int size, byte[] bytes) {
    for (int from = 0; from < bytes.length; from += size) {
      bytes(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + size)));
    }
    return this;
  }

  public byte[] sent() {
    return sent.toByteArray();
  }

  /** Returns all samples that the device's driver decodes from the script. */
  public Recording readBy(String device) {
    try (Acquisition driver = Device.parse(device).connect(this)) {
      return Recording.drain(driver);
    }
  }

  public static double[] frame(Recording recording, int index) {
    return IntStream.range(0, recording.channels().size())
        .mapToDouble(c -> recording.get(index, c))
        .toArray();
  }

  @Override
  public String name() {
    return "the script";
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
  public void send(byte[] bytes) {
    sent.writeBytes(bytes);
  }

  @Override
  public Optional<Chunk> take(long deadlineNanos) {
    if (reads.isEmpty()) {
      throw new EndOfCaptureException(name());
    }
    // Nothing comes straight after the opening, so no driver takes the script for old bytes.
    if (deadlineNanos < START_NANOS) {
      nanos = deadlineNanos;
      return Optional.empty();
    }
    byte[] bytes = reads.remove();
    nanos = Math.max(START_NANOS, nanos) + nanosPerRead;
    return Optional.of(new Chunk(bytes, bytes.length, nanos)).filter(chunk -> chunk.length() > 0);
  }

  @Override
  public void close() {}
}
