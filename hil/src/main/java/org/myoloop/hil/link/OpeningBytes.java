package org.myoloop.hil.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The first bytes after a port is opened, parted into old ones and live ones, for a device that
 * streams unasked.
 *
 * <p>A USB adapter keeps what the board sent before the opening; an Uno's keeps 128 bytes, even
 * through a reset. It hands them over at once, faster than the line could carry them, so the first
 * burst is never trusted. Nor is anything that comes before the silence of a restart.
 *
 * @param discarded the bytes that may be from before the opening
 * @param live the chunks that were read after those
 * @param restarted whether a long silence followed the discarded bytes
 */
public record OpeningBytes(ReceivedBytes discarded, List<Chunk> live, boolean restarted) {
  /** Old bytes arrive within this time of the opening. */
  public static final Duration WINDOW = Duration.ofMillis(400);

  /** The quickest bootloaders take this long. */
  private static final long RESTART_NANOS = 300_000_000;

  private static final long MAX_BURST_NANOS = 50_000_000;

  /**
   * A read of about a whole USB packet may have more old bytes behind it, one latency timer later.
   */
  private static final int FULL_PACKET_BYTES = 56;

  /** An adapter that holds fewer bytes than this has not been backed up. */
  private static final int MIN_BACKLOG_BYTES = 8;

  private static final int BITS_PER_BYTE = 10;

  public OpeningBytes {
    live = List.copyOf(live);
  }

  /** Reads from a port that has just been opened. A program's output has no old bytes. */
  public static OpeningBytes read(Port port) {
    List<Chunk> chunks = new ArrayList<>();
    boolean restarted = port.isSerial() && readPastWindow(port, chunks);
    int old = restarted ? chunks.size() : burstLength(chunks, port.baud());
    return new OpeningBytes(
        new ReceivedBytes(
            chunks.subList(0, old).stream()
                .map(chunk -> new String(chunk.bytes(), ISO_8859_1))
                .collect(Collectors.joining())),
        chunks.subList(old, chunks.size()),
        restarted);
  }

  /**
   * Collects chunks until one comes after the window, and returns whether they ceased before that.
   */
  private static boolean readPastWindow(Port port, List<Chunk> chunks) {
    long windowEndNanos = port.nowNanos() + WINDOW.toNanos();
    try {
      Optional<Chunk> next = port.take(windowEndNanos);
      while (next.isPresent()) {
        chunks.add(next.get());
        if (next.get().nanos() > windowEndNanos) {
          return false;
        }
        next = port.take(next.get().nanos() + RESTART_NANOS);
      }
      return !chunks.isEmpty();
    } catch (RigException ended) {
      // The port gives the same error again, once the driver has used what came before it.
      return false;
    }
  }

  private static int burstLength(List<Chunk> chunks, int baud) {
    int length = Math.min(1, chunks.size());
    while (length < chunks.size()
        && chunks.get(length).nanos() - chunks.get(0).nanos() < MAX_BURST_NANOS
        && continuesBurst(chunks.get(length - 1), chunks.get(length), baud)) {
      length++;
    }
    return chunks.stream().limit(length).mapToInt(Chunk::length).sum() < MIN_BACKLOG_BYTES
        ? 0
        : length;
  }

  private static boolean continuesBurst(Chunk previous, Chunk next, int baud) {
    return (previous.length() >= FULL_PACKET_BYTES && next.length() >= FULL_PACKET_BYTES / 2)
        || next.nanos() - previous.nanos() < 0.5 * next.length() * BITS_PER_BYTE * 1e9 / baud;
  }
}
