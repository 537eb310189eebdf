package org.myoloop.hil.emulation;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Uart;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

/**
 * Makes the frames that a device sent before its port was opened. Every input stands at nine tenths
 * of its range in them.
 */
final class StaleFrames implements Uart {
  private static final long MAX_NANOS = 60_000_000_000L;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int framesWanted;

  private StaleFrames(int framesWanted) {
    this.framesWanted = framesWanted;
  }

  static byte[] of(Device device, int count) {
    double[] values =
        device.inputs().stream()
            .mapToDouble(input -> input.least() + 0.9 * (input.greatest() - input.least()))
            .toArray();
    Feed steady =
        rateHz ->
            Recording.ofFrames(
                    device.inputs().stream().map(input -> input.channel(rateHz)).toList(),
                    Collections.nCopies(
                        (int) Math.min(rateHz * MAX_NANOS / 1e9, 100.0 * count), values))
                .play();
    StaleFrames frames = new StaleFrames(count);
    try (Emulator emulator = device.emulate(steady)) {
      for (long nanos = 0; nanos != Emulator.IDLE && frames.framesWanted > 0; ) {
        nanos = emulator.advance(nanos, frames);
      }
    }
    if (frames.bytes.size() == 0) {
      throw new InputException(
          "A %s device sends nothing until it is asked, so it has no stale frames. Leave that fault out."
              .formatted(device.name()));
    }
    return frames.bytes.toByteArray();
  }

  @Override
  public void frame(byte[] frame, long nanos) {
    if (framesWanted-- > 0) {
      bytes.writeBytes(frame);
    }
  }

  @Override
  public void reply(byte[] reply, long nanos) {}
}
