package org.myoloop.hil.rig;

import java.util.List;
import java.util.Optional;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;

/**
 * Takes a set time of samples from a device. If the device fails first, the samples end there and
 * the fault is kept, so that what came before it can still be saved.
 */
public final class Capture implements SampleSource {
  private final Acquisition acquisition;
  private final long wantedFrames;
  private final Block one;
  private final double[] frame;
  private volatile boolean stopped;
  private long frames;
  private Optional<RigException> fault = Optional.empty();

  public Capture(Acquisition acquisition, double seconds) {
    this.acquisition = acquisition;
    this.wantedFrames = Math.round(seconds * acquisition.rateHz());
    this.one = new Block(acquisition.channels().size(), 1);
    this.frame = new double[one.channels()];
  }

  @Override
  public List<Channel> channels() {
    return acquisition.channels();
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    try {
      for (; frames < wantedFrames && !stopped && fault.isEmpty() && !into.isFull(); frames++) {
        if (!acquisition.read(one)) {
          throw new RigException(
              "The device ended its stream early. Record for less time, or make it run for longer.");
        }
        one.copyFrame(0, frame);
        into.add(frame);
      }
    } catch (RigException e) {
      if (frames == 0) {
        // With nothing to save, an earlier file of the same name must be left as it is.
        throw e;
      }
      fault = Optional.of(e);
    }
    return into.frames() > 0;
  }

  /** Ends the samples early. Any thread may call this. */
  public void stop() {
    stopped = true;
  }

  public long frames() {
    return frames;
  }

  public Optional<RigException> fault() {
    return fault;
  }
}
