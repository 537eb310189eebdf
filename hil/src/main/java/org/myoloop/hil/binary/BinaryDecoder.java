package org.myoloop.hil.binary;

import java.util.Arrays;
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
              ? Math.floorMod(
                  layout.counter(frame, 0) - layout.counter(lastFrame, 0) - 1, layout.modulus())
              : Math.round((double) discardedBytes / frame.length));
    }
    sink.frame(layout.values(frame));
    lastFrame = frame;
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
