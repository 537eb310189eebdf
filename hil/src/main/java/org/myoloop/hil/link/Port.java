package org.myoloop.hil.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A driver's only access to a device: timestamped bytes in, bytes out, and a clock. The same driver
 * therefore runs on a live link, on a virtual clock and on a capture. One thread at a time may use
 * a port.
 */
@API(status = API.Status.STABLE, since = "0.1")
public interface Port extends AutoCloseable {
  /** Returns the port's name for error messages, such as its path. */
  String name();

  /** Returns the baud rate at which the port was opened. */
  int baud();

  /** Returns the current time on the clock that timestamps chunks and defines deadlines. */
  long nowNanos();

  /** Tells whether the port replays a capture, in which case commands have no effect. */
  default boolean isReplay() {
    return false;
  }

  /**
   * Tells whether the bytes cross a serial line. A program's output does not, and has no baud rate.
   */
  default boolean isSerial() {
    return baud() > 0;
  }

  /** Sends without blocking. */
  void send(byte[] bytes);

  /** Sends ASCII text without blocking. */
  default void send(String ascii) {
    send(ascii.getBytes(US_ASCII));
  }

  /**
   * Returns the next chunk that arrived by the deadline, waiting until then if necessary.
   *
   * @throws RigException if the link has failed and all earlier chunks have been taken
   */
  Optional<Chunk> take(long deadlineNanos);

  @Override
  void close();
}
