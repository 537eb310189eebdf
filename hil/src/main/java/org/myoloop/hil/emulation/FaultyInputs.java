package org.myoloop.hil.emulation;

import java.util.List;
import java.util.function.Supplier;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;

/** The signals at a device's inputs, with the faults of its electrodes and sensors applied. */
final class FaultyInputs implements Feed {
  private static final double CLIPPING_GAIN = 30;
  private static final int READINGS_BETWEEN_SPIKES = 200;

  private final Feed feed;
  private final List<Input> inputs;
  private final Supplier<List<FaultSchedule.ScheduledFault>> activeFaults;

  FaultyInputs(
      Feed feed, List<Input> inputs, Supplier<List<FaultSchedule.ScheduledFault>> activeFaults) {
    this.feed = feed;
    this.inputs = inputs;
    this.activeFaults = activeFaults;
  }

  @Override
  public void actuate(double... shares) {
    feed.actuate(shares);
  }

  @Override
  public SampleSource open(double rateHz) {
    SampleSource source = feed.open(rateHz);
    return new SampleSource() {
      private final Block one = new Block(source.channels().size(), 1);
      private final double[] frame = new double[one.channels()];
      private long frames;

      @Override
      public List<Channel> channels() {
        return source.channels();
      }

      @Override
      public boolean read(Block into) {
        into.clear();
        if (source.read(one)) {
          one.copyFrame(0, frame);
          frames++;
          activeFaults.get().forEach(scheduled -> apply(scheduled, frame, frames));
          into.add(frame);
        }
        return into.frames() > 0;
      }

      @Override
      public void close() {
        source.close();
      }
    };
  }

  private void apply(FaultSchedule.ScheduledFault scheduled, double[] frame, long number) {
    if (!scheduled.countIf(scheduled.fault.kind().isOfInput())) {
      return;
    }
    int c = (int) scheduled.fault.size() - 1;
    Input input = inputs.get(c);
    frame[c] =
        switch (scheduled.fault.kind()) {
          case FLAT -> input.least();
          case CLIP -> input.middle() + CLIPPING_GAIN * (frame[c] - input.middle());
          default -> number % READINGS_BETWEEN_SPIKES == 0 ? input.greatest() : frame[c];
        };
  }
}
