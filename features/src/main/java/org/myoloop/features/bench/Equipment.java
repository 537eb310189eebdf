package org.myoloop.features.bench;

import java.util.List;
import org.myoloop.hil.capture.Captures;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.rig.Rigs;

/**
 * The rigs and devices that a run has to hand.
 *
 * @param virtualClock whether every test of a driver runs on one
 */
public record Equipment(Rigs rigs, List<Device> devices, boolean virtualClock, Captures captures) {
  public Equipment {
    devices = List.copyOf(devices);
  }

  public static Equipment usual() {
    return new Equipment(new Rigs(), Device.all(), false, Captures.NONE);
  }
}
