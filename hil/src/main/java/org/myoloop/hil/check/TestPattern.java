package org.myoloop.hil.check;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.SampleSource;

/**
 * A feed of pseudo-random values over each input's whole range. The values identify each frame, and
 * every byte value occurs in the payload, including start and stop bytes.
 */
final class TestPattern implements Feed {
  /**
   * With fewer bits a frame, the frames after a gap would often match one of those that were lost.
   */
  private static final int MIN_BITS = 16;

  private final List<Input> inputs;
  private final long seed;

  TestPattern(Device device, long seed) {
    this.inputs = device.inputs();
    this.seed = seed;
    if (device.inputsRead().stream()
            .mapToDouble(input -> Math.log(levels(input)) / Math.log(2))
            .sum()
        < MIN_BITS) {
      throw new InputException(
          "%s has too few channels to tell its frames apart. Give it more, with 16 bits or more in all."
              .formatted(device.spec()));
    }
  }

  private static int levels(Input input) {
    return input.count(input.greatest()) + 1;
  }

  private double value(long index, int input) {
    long draw = new SplittableRandom(seed + 1_000_003 * (index * inputs.size() + input)).nextLong();
    return inputs.get(input).value(Math.floorMod(draw, levels(inputs.get(input))));
  }

  @Override
  public SampleSource open(double rateHz) {
    List<Channel> channels = inputs.stream().map(input -> input.channel(rateHz)).toList();
    return new SampleSource() {
      private final double[] frame = new double[inputs.size()];
      private long next;

      @Override
      public List<Channel> channels() {
        return channels;
      }

      @Override
      public boolean read(Block into) {
        for (into.clear(); !into.isFull(); next++) {
          Arrays.setAll(frame, c -> value(next, c));
          into.add(frame);
        }
        return true;
      }
    };
  }

  /** Returns the frames that a driver should deliver. None matches if its channels are wrong. */
  SentFrames expectedFrames(List<Input> expected, List<Channel> actual) {
    boolean channelsMatch =
        actual.stream()
            .map(c -> c.name() + c.unit())
            .toList()
            .equals(expected.stream().map(i -> i.name() + i.unit()).toList());
    int[] columns = expected.stream().mapToInt(inputs::indexOf).toArray();
    return new SentFrames() {
      @Override
      public boolean matches(long index, double[] frame) {
        for (int c = 0; channelsMatch && c < columns.length; c++) {
          if (!(Math.abs(frame[c] - value(index, columns[c])) < expected.get(c).step() / 2)) {
            return false;
          }
        }
        return channelsMatch;
      }

      @Override
      public long frames() {
        return Long.MAX_VALUE;
      }
    };
  }
}
