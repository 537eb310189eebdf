package org.myoloop.hil.link;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/** One end of a link within this process, for systems that have no pseudo-terminals. */
public final class MemoryLink implements Link {
  private static final int MOST_WRITES_HELD = 4096;

  private final BlockingQueue<byte[]> incoming;
  private final BlockingQueue<byte[]> outgoing;
  private final AtomicBoolean closed;
  private ByteBuffer unread = ByteBuffer.allocate(0);

  public MemoryLink() {
    this(
        new ArrayBlockingQueue<>(MOST_WRITES_HELD),
        new ArrayBlockingQueue<>(MOST_WRITES_HELD),
        new AtomicBoolean());
  }

  private MemoryLink(
      BlockingQueue<byte[]> incoming, BlockingQueue<byte[]> outgoing, AtomicBoolean closed) {
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.closed = closed;
  }

  public MemoryLink otherEnd() {
    return new MemoryLink(/* incoming= */ outgoing, /* outgoing= */ incoming, closed);
  }

  @Override
  public String name() {
    return "the in-memory link";
  }

  @Override
  public int read(byte[] into, boolean wait) {
    if (!unread.hasRemaining()) {
      if (closed.get() && incoming.isEmpty()) {
        throw new RigException("The in-memory link was disconnected.");
      }
      unread =
          ByteBuffer.wrap(
              Waiting.poll(incoming, wait ? PATIENCE : Duration.ZERO).orElse(new byte[0]));
    }
    int count = Math.min(into.length, unread.remaining());
    unread.get(into, 0, count);
    return count;
  }

  @Override
  public void write(byte[] bytes) {
    if (outgoing.remainingCapacity() > 0) {
      outgoing.add(bytes.clone());
    }
  }

  @Override
  public void close() {
    closed.set(true);
  }
}
