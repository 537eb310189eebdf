package org.myoloop.hil.physical;

import java.util.Optional;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.sitting.SavedTrial;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/** Times the link for every sample of a stream. */
final class MeteredAcquisition extends Relay {
  private final StreamLatency.Meter meter = new StreamLatency.Meter();
  private boolean isClockWrong;

  MeteredAcquisition(Acquisition stream) {
    super(stream);
  }

  @Override
  public boolean read(Block into) {
    boolean any = inner.read(into);
    try {
      meter.add(inner, into);
    } catch (RigException wrongClock) {
      // The samples are still good for accuracy.
      isClockWrong = true;
    }
    return any;
  }

  /** Returns the delays so far; empty if the device's clock cannot be trusted. */
  Optional<SavedTrial.LinkTiming> timing(HostStalls stalls) {
    StreamLatency delays = meter.delays();
    return Optional.of(
            new SavedTrial.LinkTiming(
                channels().stream().map(Channel::name).toList(),
                delays.link(),
                delays.isAbsolute(),
                stalls))
        .filter(any -> !isClockWrong && delays.link().count() > 0);
  }
}
