package org.myoloop.hil.emulation;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.link.Chunk;

/** Models the path from a device to its host: a transmit buffer, the baud rate and link faults. */
final class EmulatedCable {
  /** A start bit, eight data bits and a stop bit. */
  private static final int BITS_PER_BYTE = 10;

  private static final int BUFFER_BYTES = 1500;

  private final FaultSchedule faults;
  private final double byteNanos;
  private final Deque<Chunk> inTransit = new ArrayDeque<>();
  private double busyUntilNanos;
  private long overflowedFrames;

  /** A baud rate of zero means no limit. */
  EmulatedCable(FaultSchedule faults, int baud) {
    this.faults = faults;
    this.byteNanos = baud == 0 ? 0 : BITS_PER_BYTE * 1e9 / baud;
  }

  long transmissionNanos(int bytes) {
    return Math.round(bytes * byteNanos);
  }

  void sendFrame(byte[] bytes, long nanos) {
    faults.noteFrame(nanos);
    if (byteNanos > 0 && busyUntilNanos - nanos > BUFFER_BYTES * byteNanos) {
      overflowedFrames++;
    } else {
      List<FaultSchedule.ScheduledFault> active = faults.activeAt(nanos);
      transmit(
          ByteCorruption.applyByteFaults(ByteCorruption.applyFrameFaults(bytes, active), active),
          bytes.length,
          nanos);
    }
  }

  void sendReply(byte[] bytes, long nanos, boolean inStream) {
    transmit(
        inStream ? ByteCorruption.applyByteFaults(bytes, faults.activeAt(nanos)) : bytes,
        bytes.length,
        nanos);
  }

  /** Queues bytes that the adapter holds already, and so take no time on the line. */
  void handOver(byte[] bytes, long nanos) {
    inTransit.add(new Chunk(bytes, bytes.length, nanos));
  }

  /** Queues bytes. The line stays busy for the original count, whatever faults did to them. */
  private void transmit(byte[] bytes, int sentBytes, long nanos) {
    double startNanos = Math.max(busyUntilNanos, (double) nanos);
    busyUntilNanos = startNanos + sentBytes * byteNanos;
    int maxChunkBytes = (int) faults.applyTotalSize(LinkFault.Kind.SPLIT, nanos);
    for (int from = 0; from < bytes.length; ) {
      int to = maxChunkBytes == 0 ? bytes.length : Math.min(bytes.length, from + maxChunkBytes);
      long doneNanos = Math.round(startNanos + (busyUntilNanos - startNanos) * to / bytes.length);
      inTransit.add(
          new Chunk(Arrays.copyOfRange(bytes, from, to), to - from, arrivalNanos(doneNanos)));
      from = to;
    }
  }

  private long arrivalNanos(long sentNanos) {
    long nanos =
        sentNanos + Math.round(1e9 * faults.applyTotalSize(LinkFault.Kind.DELAY, sentNanos));
    for (FaultSchedule.ScheduledFault scheduled : faults.activeAt(sentNanos)) {
      long sizeNanos = scheduled.fault.sizeNanos();
      if (scheduled.countIf(scheduled.fault.kind() == LinkFault.Kind.JITTER)) {
        nanos += Math.round(scheduled.random.uniform(0, (double) sizeNanos));
      } else if (scheduled.countIf(scheduled.fault.kind() == LinkFault.Kind.STALL)) {
        nanos = Math.max(nanos, faults.startNanos(scheduled) + sizeNanos);
      }
    }
    long batchNanos = Math.round(1e9 * faults.applyTotalSize(LinkFault.Kind.BATCH, sentNanos));
    return batchNanos == 0 ? nanos : (nanos / batchNanos + 1) * batchNanos;
  }

  /** Delivers, in order, the bytes that have arrived by now. Returns the next arrival time. */
  long deliver(long nanos, Consumer<byte[]> toHost) {
    boolean split = faults.applyTotalSize(LinkFault.Kind.SPLIT, nanos) > 0;
    ByteArrayOutputStream merged = new ByteArrayOutputStream();
    while (!inTransit.isEmpty() && inTransit.element().nanos() <= nanos) {
      (split ? toHost : (Consumer<byte[]>) merged::writeBytes).accept(inTransit.remove().bytes());
    }
    if (merged.size() > 0) {
      toHost.accept(merged.toByteArray());
    }
    return inTransit.isEmpty() ? Emulator.IDLE : inTransit.element().nanos();
  }

  boolean isEmpty() {
    return inTransit.isEmpty();
  }

  void clear() {
    inTransit.clear();
    busyUntilNanos = 0;
  }

  long overflowedFrames() {
    return overflowedFrames;
  }
}
