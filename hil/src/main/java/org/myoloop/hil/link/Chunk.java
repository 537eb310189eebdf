package org.myoloop.hil.link;

import java.util.Arrays;
import org.apiguardian.api.API;

/** The bytes of one read from a port, with their arrival time at the host. Immutable. */
@API(status = API.Status.STABLE, since = "0.1")
public final class Chunk {
  private final byte[] bytes;
  private final long nanos;

  /** Copies the first {@code count} bytes, which arrived at {@code nanos} on the port's clock. */
  public Chunk(byte[] bytes, int count, long nanos) {
    this.bytes = Arrays.copyOf(bytes, count);
    this.nanos = nanos;
  }

  /** Returns the number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** Returns one byte, from 0 to 255. */
  public int at(int index) {
    return Byte.toUnsignedInt(bytes[index]);
  }

  /** Returns a copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns the bytes from an index on, with the same arrival time. */
  public Chunk from(int index) {
    return index == 0
        ? this
        : new Chunk(Arrays.copyOfRange(bytes, index, bytes.length), bytes.length - index, nanos);
  }

  /** Returns the arrival time, on the port's clock. */
  public long nanos() {
    return nanos;
  }
}
