package org.myoloop.hil.loop;

import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.Link;

/** Our own device: checked, numbered and timed frames, and channels that describe themselves. */
public final class LoopDevice implements Device {
  @Override
  public String name() {
    return "loop";
  }

  @Override
  public String description() {
    return "myoloop's own protocol: checked, numbered and timed frames, paced or in lock-step";
  }

  @Override
  public int baud() {
    return 500_000;
  }

  @Override
  public Acquisition connect(Link link, Pace pace) {
    return LoopDriver.connect(link, pace);
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new LoopEmulator(feed, System::nanoTime);
  }
}
