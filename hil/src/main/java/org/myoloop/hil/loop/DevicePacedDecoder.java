package org.myoloop.hil.loop;

import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Unit;

/** Decodes a stream that the device's clock paces, and keeps pinging to track that clock. */
final class DevicePacedDecoder extends LoopDecoder {
  private static final double TIMESTAMP_TOLERANCE_SECONDS = 0.002;
  private static final double RATE_TOLERANCE = 0.01;

  /** A ping that has had no answer for this long is taken as lost. */
  private static final long PONG_TIMEOUT_NANOS = 1_000_000_000;

  private final DeviceClockSynchroniser clock;
  private long nextStartNanos;
  private long nextPingNanos;
  private long pongDeadlineNanos = Long.MIN_VALUE;
  private long firstFrame = -1;
  private int lastMicros;
  private long elapsedMicros;

  DevicePacedDecoder(Port port, MessageReader reader, DeviceDescription device) {
    super(port.name(), reader, device);
    this.clock = DeviceClockSynchroniser.synchronise(port, reader);
  }

  @Override
  public long prompt(Port port) {
    if (nextFrame == 0 && port.nowNanos() >= nextStartNanos) {
      port.send(MessageCodec.encodeFrame(new LoopMessage.Start(LoopMessage.Mode.PACED)));
      nextStartNanos = port.nowNanos() + RETRY_NANOS;
    }
    if (port.nowNanos() >= nextPingNanos) {
      // Pings that piled up during a stall would come at once, and could crowd out a sample.
      if (port.nowNanos() >= pongDeadlineNanos) {
        DeviceClockSynchroniser.ping(port);
        pongDeadlineNanos = port.nowNanos() + PONG_TIMEOUT_NANOS;
      }
      nextPingNanos = port.nowNanos() + DeviceClockSynchroniser.PING_INTERVAL_NANOS;
    }
    return nextPingNanos;
  }

  @Override
  void onPong(LoopMessage.Pong pong, long arrivalNanos) {
    pongDeadlineNanos = Long.MIN_VALUE;
    clock.addPong(pong, arrivalNanos);
  }

  /**
   * Rejects timestamps that disagree with the frame count, since they would hide a delay or a rate
   * other than the stated one.
   */
  @Override
  long dueNanos(LoopMessage.Samples samples, long arrivalNanos) {
    if (firstFrame < 0) {
      firstFrame = nextFrame;
      lastMicros = samples.deviceMicros();
    }
    int stepMicros = samples.deviceMicros() - lastMicros;
    elapsedMicros += stepMicros;
    lastMicros = samples.deviceMicros();
    double countedSeconds = (nextFrame - firstFrame) / rateHz;
    if (Math.abs(elapsedMicros / 1e6 - countedSeconds)
        > TIMESTAMP_TOLERANCE_SECONDS + RATE_TOLERANCE * countedSeconds) {
      throw new RigException(
          "%s stamps frame %d at %s, but its rate of %s puts it at %s. Mend its rate or its stamps."
              .formatted(
                  portName,
                  nextFrame,
                  Unit.SECOND.format(elapsedMicros / 1e6),
                  Unit.HERTZ.format(rateHz),
                  Unit.SECOND.format(countedSeconds)));
    }
    return clock.hostNanos(samples.deviceMicros());
  }
}
