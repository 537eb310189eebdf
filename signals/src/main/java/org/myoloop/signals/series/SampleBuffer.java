package org.myoloop.signals.series;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;

/**
 * Collects a series. A long one goes to a temporary file, which vanishes once it is no longer
 * mapped, so that a recording need not fit in the heap. Not thread-safe.
 */
public final class SampleBuffer {
  /** A series may take this much of the heap, which leaves room for some tens of them. */
  private static final int HEAP_SAMPLES =
      (int) Math.min(1 << 22, Runtime.getRuntime().maxMemory() / 256 / Double.BYTES);

  /** One mapping holds at most 2 GB. */
  private static final int MAX_SAMPLES = Integer.MAX_VALUE / Double.BYTES;

  private final int heapSamples;
  private ByteBuffer recent = allocate(64);
  private @Nullable FileChannel file;
  private int count;

  public SampleBuffer() {
    this(HEAP_SAMPLES);
  }

  SampleBuffer(int heapSamples) {
    this.heapSamples = heapSamples;
  }

  public void add(double value) {
    if (!recent.hasRemaining()) {
      makeRoom();
    }
    recent.putDouble(value);
    count++;
  }

  private static ByteBuffer allocate(int samples) {
    return ByteBuffer.allocate(samples * Double.BYTES).order(ByteOrder.nativeOrder());
  }

  private void makeRoom() {
    if (count < heapSamples) {
      recent = allocate(Math.min(heapSamples, 2 * count)).put(recent.flip());
      return;
    }
    if (count > MAX_SAMPLES - heapSamples) {
      throw new InputException(
          "A channel may have about %d samples. Split the recording.".formatted(MAX_SAMPLES));
    }
    try {
      flush();
    } catch (IOException e) {
      throw diskError(e);
    }
  }

  private FileChannel flush() throws IOException {
    FileChannel channel =
        file != null
            ? file
            : FileChannel.open(
                Files.createTempFile("myoloop", ".samples"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    file = channel;
    for (recent.flip(); recent.hasRemaining(); ) {
      channel.write(recent);
    }
    recent.clear();
    return channel;
  }

  /** Returns the series, after which nothing may be added. */
  public Samples finish() {
    if (file != null) {
      try (FileChannel channel = flush()) {
        recent =
            channel
                .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                .order(ByteOrder.nativeOrder());
      } catch (IOException e) {
        throw diskError(e);
      }
      file = null;
    }
    DoubleBuffer values = recent.rewind().asDoubleBuffer();
    return new Samples(count, values::get);
  }

  private static InputException diskError(IOException cause) {
    return new InputException(
        "A long recording needs 8 bytes a sample in %s (%s). Make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR."
            .formatted(System.getProperty("java.io.tmpdir"), cause.getMessage()),
        cause);
  }
}
