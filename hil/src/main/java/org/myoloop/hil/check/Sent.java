package org.myoloop.hil.check;

import java.util.List;
import java.util.stream.IntStream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;

/** The frames that a device is known to have sent. */
interface Sent {
  boolean matches(long index, double[] frame);

  /** Returns how many there are. */
  long frames();

  /** Returns a recording's frames, as a driver with these channels should give them. */
  static Sent of(Recording recording, List<Channel> channels) {
    Recording chosen = recording.select(channels.stream().map(Channel::name).toList());
    return new Sent() {
      @Override
      public boolean matches(long index, double[] frame) {
        // A file keeps eight digits.
        return IntStream.range(0, frame.length)
            .allMatch(
                c -> Math.abs(chosen.get((int) index, c) - frame[c]) <= 1e-6 * Math.abs(frame[c]));
      }

      @Override
      public long frames() {
        return chosen.frames();
      }
    };
  }
}
