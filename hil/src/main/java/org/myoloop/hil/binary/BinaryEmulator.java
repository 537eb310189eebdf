package org.myoloop.hil.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.IntStream;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.device.Sampler;
import org.myoloop.hil.device.Uart;

/**
 * Emulates a board that sends described frames: from when it starts or, if it has a start command,
 * from when it gets that.
 */
final class BinaryEmulator implements Emulator {
  private final Sampler sampler;
  private final FrameLayout layout;
  private final List<Input> inputs;
  private final double rateHz;
  private final String startCommand;
  private final String stopCommand;
  private final StringBuilder received = new StringBuilder();
  private boolean hasBooted;

  BinaryEmulator(
      Feed feed, FrameLayout layout, double rateHz, byte[] startCommand, byte[] stopCommand) {
    this.sampler = new Sampler(feed);
    this.layout = layout;
    this.inputs = layout.channels().stream().map(FrameField::input).toList();
    this.rateHz = rateHz;
    this.startCommand = new String(startCommand, ISO_8859_1);
    this.stopCommand = new String(stopCommand, ISO_8859_1);
  }

  @Override
  public void receive(int value, long nanos, Uart out) {
    received
        .append((char) value)
        .delete(0, Math.max(0, received.length() - startCommand.length() - stopCommand.length()));
    String awaited = sampler.isRunning() ? stopCommand : startCommand;
    if (!awaited.isEmpty() && received.toString().endsWith(awaited)) {
      received.setLength(0);
      if (sampler.isRunning()) {
        sampler.stop();
      } else {
        sampler.start(rateHz, nanos);
      }
    }
  }

  @Override
  public long advance(long nanos, Uart out) {
    if (!hasBooted && startCommand.isEmpty()) {
      sampler.start(rateHz, nanos);
    }
    hasBooted = true;
    return sampler.advance(nanos, (values, dueNanos) -> out.frame(frame(values), dueNanos));
  }

  private byte[] frame(double[] values) {
    return layout.encode(
        sampler.frames(),
        IntStream.range(0, values.length)
            .mapToDouble(c -> inputs.get(c).value(inputs.get(c).count(values[c])))
            .toArray());
  }

  @Override
  public boolean isStreaming() {
    return sampler.isRunning();
  }

  @Override
  public boolean restartsOnOpen() {
    return true;
  }

  @Override
  public void close() {
    sampler.stop();
  }
}
