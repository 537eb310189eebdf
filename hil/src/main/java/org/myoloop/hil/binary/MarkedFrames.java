package org.myoloop.hil.binary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.myoloop.hil.device.FrameSink;
import org.myoloop.hil.link.Chunk;

/**
 * Finds frames without the help of a counter. One with a strong CRC is accepted at once. Any other
 * is accepted only if the frames after it begin where they should, and so is delivered one frame
 * late. Not thread-safe.
 */
final class MarkedFrames {
  /** Receives a frame, and how many bytes were discarded since the one before. */
  @FunctionalInterface
  interface Reader {
    void read(byte[] frame, long discardedBytes, FrameSink sink);
  }

  private static final int MIN_LOG_LINE_BYTES = 8;

  private final FrameLayout layout;
  private final Reader reader;
  private final int size;
  private final byte[] window;
  private int length;
  private long discardedBytes;
  private int textBytes;
  private boolean isAligned;

  MarkedFrames(FrameLayout layout, Reader reader) {
    this.layout = layout;
    this.reader = reader;
    this.size = layout.size();
    this.window = new byte[(layout.witnesses() + 3) * size];
  }

  void accept(Chunk chunk, FrameSink sink) {
    for (int i = 0; i < chunk.length(); i++) {
      window[length++] = (byte) chunk.at(i);
      while (length >= (1 + witnesses() + (mayBeAmbiguous() ? 1 : 0)) * size) {
        isAligned =
            fitsAt(0) && !(mayBeAmbiguous() && IntStream.range(1, size).anyMatch(this::fitsAt));
        if (isAligned) {
          deliver(sink);
        } else {
          countDiscarded(window[0]);
          sink.rejected(1);
          drop(1);
        }
      }
    }
  }

  /**
   * With no checksum, a value that stands still at the marker's bytes looks just like a frame's
   * start.
   */
  private boolean mayBeAmbiguous() {
    return !isAligned && layout.check().checksum() == Checksum.NONE;
  }

  private boolean fitsAt(int at) {
    return layout.isPacket(window, at)
        && IntStream.rangeClosed(1, witnesses())
            .allMatch(next -> layout.hasMarkers(window, at + next * size));
  }

  /** A line of words between frames is a log, and took the place of no frame. */
  private void countDiscarded(byte value) {
    textBytes =
        (value >= ' ' && value <= '~') || value == '\r' || value == '\n' ? textBytes + 1 : 0;
    discardedBytes++;
    if (value == '\n' && textBytes >= MIN_LOG_LINE_BYTES) {
      discardedBytes -= textBytes;
      textBytes = 0;
    }
  }

  private int witnesses() {
    return layout.check().checksum().isStrong() ? 0 : isAligned ? 1 : layout.witnesses() + 1;
  }

  /** Accepts a last frame if the stream ends exactly at its end. */
  void finish(FrameSink sink) {
    if (isAligned && length == size && layout.isPacket(window, 0)) {
      deliver(sink);
    }
  }

  private void deliver(FrameSink sink) {
    reader.read(Arrays.copyOf(window, size), discardedBytes, sink);
    textBytes = 0;
    discardedBytes = 0;
    drop(size);
  }

  private void drop(int bytes) {
    length -= bytes;
    System.arraycopy(window, bytes, window, 0, length);
  }
}
