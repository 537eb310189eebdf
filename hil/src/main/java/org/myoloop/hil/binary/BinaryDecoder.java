package org.myoloop.hil.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.myoloop.hil.device.CountedPackets;
import org.myoloop.hil.device.Decoder;
import org.myoloop.hil.device.FrameSink;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.Port;

/**
 * Decodes frames of a described layout. Losses are counted by the counter or, with none, by the
 * bytes that formed no frame.
 */
final class BinaryDecoder implements Decoder {
  private final FrameLayout layout;
  private final byte[] stopCommand;
  private final BiConsumer<Chunk, FrameSink> finder;
  private final Consumer<FrameSink> finisher;
  private byte[] lastFrame = {};
  private long repeatedCounts;
  private int lastBeforeZero = -1;
  private int earlyWraps;

  BinaryDecoder(FrameLayout layout, byte[] stopCommand) {
    this.layout = layout;
    this.stopCommand = stopCommand.clone();
    if (layout.hasCounter() && !layout.check().checksum().isStrong()) {
      CountedPackets packets =
          new CountedPackets(layout, (frame, number, sink) -> read(frame, 0, sink));
      this.finder = packets::accept;
      this.finisher = packets::finish;
    } else {
      MarkedFrames frames = new MarkedFrames(layout, this::read);
      this.finder = frames::accept;
      this.finisher = frames::finish;
    }
  }

  /**
   * The board may have been counting since it was switched on, so nothing is lost before the first
   * frame.
   */
  private void read(byte[] frame, long discardedBytes, FrameSink sink) {
    if (layout.hasCounter() && Arrays.equals(frame, lastFrame)) {
      sink.rejected(frame.length);
      return;
    }
    if (lastFrame.length > 0) {
      sink.lost(
          layout.hasCounter()
              ? skippedBetween(layout.counter(lastFrame, 0), layout.counter(frame, 0))
              : Math.round((double) discardedBytes / frame.length));
    }
    sink.frame(layout.values(frame));
    lastFrame = frame;
  }

  /**
   * A count that stands still is not taken for a whole wrap of lost frames; the host's clock would
   * show one.
   */
  private int skippedBetween(int previous, int count) {
    int skipped = previous == count ? 0 : Math.floorMod(count - previous - 1, layout.modulus());
    repeatedCounts += previous == count ? 1 : 0;
    if (count == 0 && previous > 0) {
      earlyWraps = skipped == 0 ? 0 : previous == lastBeforeZero ? earlyWraps + 1 : 1;
      lastBeforeZero = previous;
    }
    return skipped;
  }

  @Override
  public long unmarkedFrames() {
    return Math.min(1, repeatedCounts);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (earlyWraps > 1) {
      // CountedPackets discards the frame before a jump.
      notes.add(
          "The counter keeps returning to zero early, which was taken for loss. If that is its wrap, set wrap=%d."
              .formatted(lastBeforeZero + (layout.check().checksum().isStrong() ? 1 : 2)));
    }
    if (repeatedCounts > 0) {
      notes.add(
          "The counter stood still %d times. Check its place, or describe it as skip."
              .formatted(repeatedCounts));
    }
    return notes;
  }

  /** Consumes bytes only to learn whether they hold a frame. */
  void probe(Chunk chunk) {
    accept(
        chunk,
        new FrameSink() {
          @Override
          public void frame(double[] values) {}

          @Override
          public void lost(long frames) {}

          @Override
          public void rejected(int bytes) {}
        });
  }

  boolean hasDecodedAFrame() {
    return lastFrame.length > 0;
  }

  @Override
  public void accept(Chunk chunk, FrameSink sink) {
    finder.accept(chunk, sink);
  }

  @Override
  public void finish(FrameSink sink) {
    finisher.accept(sink);
  }

  @Override
  public long counterFrames() {
    return layout.modulus();
  }

  @Override
  public void stop(Port port) {
    if (stopCommand.length > 0) {
      port.send(stopCommand);
    }
  }
}
