package org.myoloop.hil.device;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.Waiting;

/** An emulator running on a thread of its own, at the device's end of a link. */
public final class Emulation implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Thread thread;
  private volatile boolean stopping;
  private volatile boolean finishing;
  private volatile @Nullable RuntimeException failure;

  /** Starts serving, and takes charge of closing both the emulator and the link. */
  public Emulation(Emulator emulator, Link link) {
    thread = Waiting.startDaemon("emulator on " + link.name(), () -> serve(emulator, link));
  }

  private void serve(Emulator emulator, Link link) {
    try (emulator;
        link) {
      while (!stopping && (!finishing || emulator.isStreaming())) {
        emulator.serve(link);
      }
      if (finishing) {
        // Closing a pty throws away what the client has yet to read.
        LockSupport.parkNanos(2 * Link.PATIENCE.toNanos());
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  /** Serves for a time and then lets any running stream reach its end. Throws if serving fails. */
  public void serveFor(Duration time) {
    Waiting.join(thread, time);
    finishing = true;
    Waiting.join(thread, time.plus(PATIENCE));
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  @Override
  public void close() {
    stopping = true;
    Waiting.join(thread, PATIENCE);
  }
}
