package org.myoloop.hil.loop;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.Waiting;

/**
 * Reads a link on a thread of its own, so that each message is stamped when it arrives and not when
 * a busy estimator gets round to it. One other thread may take from it.
 */
final class Inbox implements AutoCloseable {
  private static final int MOST_MESSAGES_HELD = 1 << 16;

  record Arrival(Message message, long nanos) {}

  private final Link link;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>(MOST_MESSAGES_HELD);
  private final AtomicLong bytesHeard = new AtomicLong();
  private final Thread reader;
  private volatile boolean closing;
  private volatile @Nullable RigException fault;

  Inbox(Link link) {
    this.link = link;
    this.reader = Waiting.startDaemon("reader of " + link.name(), this::readAll);
  }

  private void readAll() {
    Frames frames = new Frames();
    byte[] bytes = new byte[4096];
    try {
      while (!closing) {
        int count = link.read(bytes, true);
        long nanos = System.nanoTime();
        bytesHeard.addAndGet(count);
        // What a full inbox drops shows later as a gap in the frames' numbers.
        frames.accept(
            bytes,
            count,
            frame -> Wire.decode(frame).ifPresent(m -> arrivals.offer(new Arrival(m, nanos))));
      }
    } catch (RigException e) {
      fault = e;
    }
  }

  /** Returns the next message, or nothing by the deadline. Throws once a broken link is drained. */
  Optional<Arrival> take(long deadlineNanos) {
    while (true) {
      RigException broken = fault;
      long leftNanos = deadlineNanos - System.nanoTime();
      if (broken != null && arrivals.isEmpty()) {
        throw broken;
      }
      if (leftNanos <= 0) {
        return Optional.empty();
      }
      Optional<Arrival> next =
          Waiting.poll(arrivals, Duration.ofNanos(Math.min(leftNanos, Link.PATIENCE.toNanos())));
      if (next.isPresent()) {
        return next;
      }
    }
  }

  /** Passes over messages until one of the given type, or the deadline. */
  <T extends Message> Optional<T> await(Class<T> type, long deadlineNanos) {
    Optional<Message> next = take(deadlineNanos).map(Arrival::message);
    while (next.isPresent() && !type.isInstance(next.get())) {
      next = take(deadlineNanos).map(Arrival::message);
    }
    return next.map(type::cast);
  }

  long bytesHeard() {
    return bytesHeard.get();
  }

  @Override
  public void close() {
    closing = true;
    Waiting.join(reader, Link.PATIENCE.multipliedBy(10));
    link.close();
  }
}
