package org.myoloop.hil.device;

import org.myoloop.hil.link.Link;

/** A virtual device's firmware. One thread drives it. */
public interface Emulator extends AutoCloseable {
  /** Answers commands and sends what is due. Returns within about {@link Link#PATIENCE}. */
  void serve(Link link);

  boolean isStreaming();

  @Override
  void close();
}
