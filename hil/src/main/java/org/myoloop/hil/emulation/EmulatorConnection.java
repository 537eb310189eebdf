package org.myoloop.hil.emulation;

import java.util.Optional;
import org.myoloop.hil.link.Port;

/** A running virtual device, and the means for a host to open its port. */
public interface EmulatorConnection extends AutoCloseable {
  /** Opens the device's port. The caller closes it. */
  Port open(int baud);

  /** Returns the path by which another program could open the port now, if there is one. */
  default Optional<String> path() {
    return Optional.empty();
  }

  /** Waits for an unplugged device to be plugged in again, and tells whether it was. */
  boolean awaitReplug();

  /** Returns when the device was last unplugged, on the ports' clock. */
  long unpluggedNanos();

  /** Returns a phrase for reports that names the transport. */
  String description();

  @Override
  void close();

  /** Returns a deterministic connection on a virtual clock, which never waits in real time. */
  static EmulatorConnection onVirtualClock(VirtualDevice device) {
    return new VirtualClockConnection(device);
  }

  /** Returns a real-time connection through a pseudo-terminal, or in memory if none opens. */
  static EmulatorConnection onWallClock(VirtualDevice device) {
    return new RealTimeEmulation(
        device, OpenablePtys.OF_THIS_SYSTEM, new RealTimeEmulation.Listener() {});
  }
}
