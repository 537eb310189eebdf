package org.myoloop.hil.link;

import java.util.OptionalInt;

/** The device's end of a byte pipe. One thread uses it. */
public interface DeviceEndpoint extends AutoCloseable {
  /** Reads the bytes that arrive within the timeout, and returns their count. */
  int read(byte[] into, long timeoutNanos);

  /** Sends without blocking. As on a wire, bytes that the host does not read are lost. */
  void write(byte[] bytes);

  /** Tells whether a host had its end open at the last read. */
  boolean hasHost();

  /** Tells whether a host that has gone has left its end shut to others. */
  default boolean isLeftLocked() {
    return false;
  }

  /** Returns the baud rate that the host has set, if the system reveals it. */
  OptionalInt hostBaud();

  @Override
  void close();
}
