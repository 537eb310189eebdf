package org.myoloop.hil.check;

import java.util.List;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Uart;
import org.myoloop.signals.Recording;

/** How a device's stream begins, which decides how much of its start a driver may miss. */
enum StreamStart {
  /** The device waits for the driver, so every frame is the driver's to deliver. */
  ON_COMMAND,
  /** The device streams whether or not the driver is ready. */
  AT_POWER_UP;

  /** Damage to the first frames costs a few more, which a driver may have no means to count. */
  private static final long RESYNCHRONISATION_FRAMES = 8;

  private static final long BOOT_NANOS = 3_000_000_000L;

  static StreamStart of(Device device) {
    return isStartedBy(device, List.of()) ? AT_POWER_UP : ON_COMMAND;
  }

  /**
   * Switches an emulator on, sends it these commands with time for each, and sees whether it
   * streams.
   */
  static boolean isStartedBy(Device device, List<byte[]> commands) {
    Feed idle =
        rateHz ->
            Recording.of(
                    device.inputs().stream().map(input -> input.channel(rateHz)).toList(),
                    device.inputs().stream()
                        .map(input -> new double[(int) (2 * rateHz * BOOT_NANOS / 1e9)])
                        .toList())
                .play();
    Uart unheard =
        new Uart() {
          @Override
          public void frame(byte[] bytes, long nanos) {}

          @Override
          public void reply(byte[] bytes, long nanos) {}
        };
    try (Emulator emulator = device.emulate(idle)) {
      emulator.advance(0, unheard);
      for (int i = 0; i <= commands.size() && !emulator.isStreaming(); i++) {
        long nanos = (i + 1) * BOOT_NANOS;
        emulator.advance(nanos, unheard);
        byte[] command = i < commands.size() ? commands.get(i) : new byte[0];
        for (int at = 0; at < command.length && !emulator.isStreaming(); at++) {
          emulator.receive(Byte.toUnsignedInt(command[at]), nanos, unheard);
        }
      }
      return emulator.isStreaming();
    }
  }

  /** Returns how many of the first frames a driver may miss. */
  long leadInFrames(boolean mayBeDamaged) {
    if (this == AT_POWER_UP) {
      return Long.MAX_VALUE;
    }
    return mayBeDamaged ? RESYNCHRONISATION_FRAMES : 0;
  }
}
