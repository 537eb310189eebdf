package org.myoloop.hil.loop;

import java.time.Duration;
import java.util.Optional;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.RigException;

/**
 * Translates the device's wrapping count of microseconds to the host's clock. Not thread-safe.
 *
 * <p>The device read its clock at some time within a ping's round trip. Taking the middle of the
 * quickest trip leaves an error of at most half of that trip.
 */
final class DeviceClock {
  private static final int PINGS = 16;
  private static final Duration PATIENCE = Duration.ofMillis(150);

  private int micros;
  private long hostNanos;

  DeviceClock(int deviceMicros, long hostNanos) {
    this.micros = deviceMicros;
    this.hostNanos = hostNanos;
  }

  static DeviceClock synchronise(Link link, Inbox inbox) {
    Optional<DeviceClock> best = Optional.empty();
    long quickestNanos = Long.MAX_VALUE;
    for (int token = 0; token < PINGS; token++) {
      long sent = System.nanoTime();
      Wire.send(new Message.Ping(token), link);
      long deadline = sent + PATIENCE.toNanos();
      for (Optional<Inbox.Arrival> next = inbox.take(deadline);
          next.isPresent();
          next = inbox.take(deadline)) {
        long tripNanos = next.get().nanos() - sent;
        if (next.get().message() instanceof Message.Pong pong && pong.token() == token) {
          if (tripNanos < quickestNanos) {
            quickestNanos = tripNanos;
            best = Optional.of(new DeviceClock(pong.deviceMicros(), sent + tripNanos / 2));
          }
          break;
        }
      }
    }
    return best.orElseThrow(
        () ->
            new RigException(
                "%s greets, but answers no ping, so its samples cannot be timed. Mend its firmware."
                    .formatted(link.name())));
  }

  /** Translates a reading, which must be within 35 minutes of the one before. */
  long hostNanos(int deviceMicros) {
    int elapsedMicros = deviceMicros - micros;
    hostNanos += 1000L * elapsedMicros;
    micros = deviceMicros;
    return hostNanos;
  }
}
