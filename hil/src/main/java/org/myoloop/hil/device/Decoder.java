package org.myoloop.hil.device;

import java.util.List;
import org.apiguardian.api.API;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.Port;

/**
 * The part of a driver that turns one stream's bytes into frames, in bounded memory. The result
 * must not depend on how the bytes are split into chunks. Not thread-safe.
 */
@API(status = API.Status.STABLE, since = "0.1")
public interface Decoder {
  /** Consumes the next bytes, and reports frames, losses and rejected bytes to the sink. */
  void accept(Chunk chunk, FrameSink sink);

  /**
   * At the end of the stream, emits a complete frame that still awaits confirmation by the next.
   */
  default void finish(FrameSink sink) {}

  /** Returns the number of frames after which the counter repeats; one if there is no counter. */
  default long counterFrames() {
    return 1;
  }

  /**
   * Returns how many frames the bytes suggest are missing, beyond those that were reported as lost.
   */
  default long unmarkedFrames() {
    return 0;
  }

  /** Returns a sentence on each thing that was skipped or looks wrong so far. */
  default List<String> notes() {
    return List.of();
  }

  /** Tells whether a clock paces the frames, as opposed to the host's requests. */
  default boolean isPaced() {
    return true;
  }

  /**
   * Sends any commands that keep the stream going, and returns the time by which it must be called
   * again, in nanoseconds on the port's clock.
   */
  default long prompt(Port port) {
    return Long.MAX_VALUE;
  }

  /** Tells the device to stop streaming. */
  default void stop(Port port) {}
}
