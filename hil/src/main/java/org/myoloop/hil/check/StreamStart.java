package org.myoloop.hil.check;

import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Uart;

/** How a device's stream begins, which decides how much of its start a driver may miss. */
enum StreamStart {
  /** The device waits for the driver, so every frame is the driver's to deliver. */
  ON_COMMAND,
  /** The device streams whether or not the driver is ready. */
  AT_POWER_UP;

  /** Damage to the first frames costs a few more, which a driver may have no means to count. */
  private static final long RESYNCHRONISATION_FRAMES = 8;

  private static final long BOOT_NANOS = 3_000_000_000L;

  /** Switches an emulator on, sends it nothing, and sees whether it streams. */
  static StreamStart of(Device device, Feed feed) {
    Uart unheard =
        new Uart() {
          @Override
          public void frame(byte[] bytes, long nanos) {}

          @Override
          public void reply(byte[] bytes, long nanos) {}
        };
    try (Emulator emulator = device.emulate(feed)) {
      emulator.advance(0, unheard);
      if (!emulator.isStreaming()) {
        emulator.advance(BOOT_NANOS, unheard);
      }
      return emulator.isStreaming() ? AT_POWER_UP : ON_COMMAND;
    }
  }

  /** Returns how many of the first frames a driver may miss. */
  long leadInFrames() {
    return this == ON_COMMAND ? RESYNCHRONISATION_FRAMES : Long.MAX_VALUE;
  }
}
