package org.myoloop.hil.wiring;

import java.util.List;
import java.util.stream.Stream;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/**
 * Merges two devices on the first one's time base. The second device's samples are interpolated
 * linearly at the due time of each frame of the first, on the host's clock. Clock drift therefore
 * does not accumulate, but each frame waits for the second device's next sample.
 */
public final class MergedAcquisition extends Relay {
  private final Acquisition second;

  private final List<Channel> channels;
  private final Block firstBlock;
  private final Block secondBlock;
  private final double[] frame;
  private final long startNanos;
  private double[] before;
  private double[] after;
  private long beforeNanos = Long.MAX_VALUE;
  private long afterNanos = Long.MIN_VALUE;

  /** Merges two streams from now on. Closing the result closes both. */
  public MergedAcquisition(Acquisition first, Acquisition second) {
    super(first);
    this.second = second;

    this.channels =
        Stream.concat(
                first.channels().stream(),
                second.channels().stream().map(c -> c.withRate(first.rateHz())))
            .toList();
    this.firstBlock = new Block(first.channels().size(), 1);
    this.secondBlock = new Block(second.channels().size(), 1);
    this.frame = new double[channels.size()];
    this.before = new double[secondBlock.channels()];
    this.after = new double[secondBlock.channels()];
    this.startNanos = second.nowNanos();
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    long nanos;
    do {
      if (!inner.read(firstBlock)) {
        return false;
      }
      nanos = inner.dueNanos(0);
      while (afterNanos <= nanos) {
        if (!readSecond()) {
          return false;
        }
      }
    } while (nanos < startNanos || beforeNanos == Long.MIN_VALUE);
    firstBlock.copyFrame(0, frame);
    double fraction = Math.max(0, (nanos - beforeNanos) / (double) (afterNanos - beforeNanos));
    for (int c = 0; c < before.length; c++) {
      frame[firstBlock.channels() + c] = before[c] + fraction * (after[c] - before[c]);
    }
    into.add(frame);
    return true;
  }

  private boolean readSecond() {
    if (!second.read(secondBlock)) {
      return false;
    }
    double[] spare = before;
    before = after;
    after = spare;
    secondBlock.copyFrame(0, after);
    beforeNanos = afterNanos;
    afterNanos = second.dueNanos(0);
    return true;
  }

  /** Returns the first device's health, including any timing problems of the second. */
  @Override
  public Health health() {
    Health firstHealth = inner.health();
    Health secondHealth = second.health();
    return new Health(
        firstHealth.frames(),
        firstHealth.lostFrames(),
        firstHealth.isUncertain()
            ? firstHealth.unaccountedFrames()
            : secondHealth.unaccountedFrames(),
        firstHealth.rejectedBytes() + secondHealth.rejectedBytes(),
        secondHealth.hasWrongRate() ? secondHealth.rateError() : firstHealth.rateError(),
        firstHealth.batchSeconds());
  }

  @Override
  public List<String> notes() {
    return Stream.concat(inner.notes().stream(), second.notes().stream()).toList();
  }

  /** A frame is whole only once the second device's next sample has come too. */
  @Override
  public long arrivalNanos() {
    return Math.max(inner.arrivalNanos(), second.arrivalNanos());
  }

  @Override
  public String identity() {
    return inner.identity() + ", with " + second.identity();
  }

  @Override
  public void close() {
    try (second) {
      inner.close();
    }
  }
}
