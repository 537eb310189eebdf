package org.myoloop.hil.emulation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Uart;
import org.myoloop.hil.link.Chunk;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.random.RandomStream;

/**
 * An emulator together with its power state, its clock and its cable. The caller passes in the
 * host's time, and no method blocks. One thread drives it.
 */
public final class VirtualDevice implements AutoCloseable {
  /** The minimum boot time. A host sets the baud rate and flushes just after it opens a port. */
  private static final long BOOT_NANOS = 100_000_000;

  /** A UART misreads the last bit of a byte once the baud rates differ by about this fraction. */
  private static final double BAUD_TOLERANCE = 0.045;

  private static final byte[] BANNER = "\r\nLetting the sensor settle\r\n".getBytes(US_ASCII);
  private static final byte[] LOG_LINE =
      "W (1520) radio: weak signal, trying channel 6\r\n".getBytes(US_ASCII);

  private final Supplier<Emulator> firmware;
  private final byte[] staleBytes;
  private final int baud;
  private final FaultSchedule faults;
  private final EmulatedCable cable;
  private final RandomStream noise;
  private final double clockRate;
  private final Deque<Chunk> commands = new ArrayDeque<>();
  private final Uart uart;
  private Emulator emulator;
  private long runningNanos;
  private long lastLogNanos = Emulator.IDLE;
  private boolean hasRun;
  private boolean baudMismatch;
  private long readyNanos = Emulator.IDLE;

  /** A baud rate of zero means native USB, which has no limit and works at any host setting. */
  public VirtualDevice(Device device, Feed feed, int baud, List<LinkFault> faults, long seed) {
    this(
        activeFaults ->
            device.emulate(
                faults.stream().anyMatch(fault -> fault.kind().isOfInput())
                    ? new FaultyInputs(feed, device.inputs(), activeFaults)
                    : feed),
        staleBytes(device, faults),
        baud,
        faults,
        seed);
    faults.stream()
        .filter(fault -> fault.kind().isOfInput())
        .forEach(
            fault ->
                new Range(1, device.inputs().size(), Unit.NONE)
                    .check("The input of " + fault.kind().label(), fault.size()));
  }

  /**
   * Runs firmware whose inputs are unknown, such as a capture. It can have faults of the link
   * alone.
   */
  public VirtualDevice(Supplier<Emulator> firmware, int baud, List<LinkFault> faults, long seed) {
    this(activeFaults -> firmware.get(), new byte[0], baud, faults, seed);
    if (faults.stream()
        .anyMatch(fault -> fault.kind().isOfInput() || fault.kind() == LinkFault.Kind.STALE)) {
      throw new InputException(
          "A capture's bytes are fixed, so it takes only faults of the link. Leave out those of its inputs.");
    }
  }

  private VirtualDevice(
      Function<Supplier<List<FaultSchedule.ScheduledFault>>, Emulator> firmware,
      byte[] staleBytes,
      int baud,
      List<LinkFault> faults,
      long seed) {
    this.baud = baud;
    this.staleBytes = staleBytes;
    this.faults = new FaultSchedule(faults, seed);
    this.firmware = () -> firmware.apply(() -> this.faults.activeAt(runningNanos));
    this.cable = new EmulatedCable(this.faults, baud);
    this.noise = new RandomStream(seed).stream("noise at a wrong baud rate");
    this.clockRate = 1 + this.faults.applyTotalSize(LinkFault.Kind.SKEW, 0);
    this.emulator = this.firmware.get();
    this.uart =
        new Uart() {
          @Override
          public void frame(byte[] bytes, long nanos) {
            cable.sendFrame(garbleIfBaudMismatch(bytes), hostNanos(nanos));
            logIfDue(hostNanos(nanos));
          }

          @Override
          public void reply(byte[] bytes, long nanos) {
            cable.sendReply(garbleIfBaudMismatch(bytes), hostNanos(nanos), emulator.isStreaming());
          }
        };
  }

  private static byte[] staleBytes(Device device, List<LinkFault> faults) {
    int frames =
        (int)
            faults.stream()
                .filter(fault -> fault.kind() == LinkFault.Kind.STALE)
                .mapToDouble(LinkFault::size)
                .sum();
    return frames == 0 ? new byte[0] : StaleFrames.of(device, frames);
  }

  /** Tells the device that a host has opened its port. */
  void opened(long nanos) {
    long resetNanos = Math.round(1e9 * faults.applyTotalSize(LinkFault.Kind.RESET, nanos));
    long settleNanos = Math.round(1e9 * faults.applyTotalSize(LinkFault.Kind.SETTLE, nanos));
    if (resetNanos + settleNanos > 0 || emulator.restartsOnOpen()) {
      switchOff();
      readyNanos = nanos + Math.max(BOOT_NANOS, resetNanos);
    }
    if (faults.has(LinkFault.Kind.STALE)) {
      cable.handOver(staleBytes, nanos + BOOT_NANOS * 9 / 10);
    }
    if (settleNanos > 0) {
      cable.sendReply(garbleIfBaudMismatch(BANNER), readyNanos, false);
      readyNanos += settleNanos;
    }
    readyNanos = readyNanos == Emulator.IDLE ? nanos : readyNanos;
  }

  private void logIfDue(long nanos) {
    for (FaultSchedule.ScheduledFault scheduled : faults.activeAt(nanos)) {
      if (scheduled.fault.kind() == LinkFault.Kind.LOG_LINES) {
        lastLogNanos = Math.min(lastLogNanos, nanos);
        if (scheduled.countIf(nanos - lastLogNanos >= scheduled.fault.sizeNanos())) {
          cable.sendReply(garbleIfBaudMismatch(LOG_LINE), nanos, true);
          lastLogNanos = nanos;
        }
      }
    }
  }

  void setHostBaud(OptionalInt hostBaud) {
    baudMismatch =
        faults.has(LinkFault.Kind.WRONG_BAUD)
            || (baud > 0 && Math.abs(hostBaud.orElse(baud) / (double) baud - 1) > BAUD_TOLERANCE);
  }

  boolean hasBaudMismatch() {
    return baudMismatch;
  }

  /** Queues bytes from the host. At a wrong baud rate they are unreadable, so they are dropped. */
  void fromHost(byte[] bytes, int count, long nanos) {
    if (!baudMismatch) {
      long arrivalNanos =
          nanos
              + cable.transmissionNanos(count)
              + Math.round(1e9 * faults.applyTotalSize(LinkFault.Kind.DELAY, nanos));
      boolean buffered = emulator.listensWhileStarting() && readyNanos != Emulator.IDLE;
      commands.add(
          new Chunk(bytes, count, buffered ? Math.max(arrivalNanos, readyNanos) : arrivalNanos));
    }
  }

  /** Processes everything that is due by now, and returns the time of the next event. */
  long advance(long nanos, Consumer<byte[]> toHost) {
    if (!isPlugged(nanos)) {
      switchOff();
      return replugNanos(nanos);
    }
    while (!commands.isEmpty() && commands.element().nanos() <= nanos) {
      Chunk command = commands.remove();
      if (command.nanos() >= readyNanos) {
        run(command.nanos());
        for (int i = 0; i < command.length(); i++) {
          emulator.receive(command.at(i), deviceNanos(command.nanos()), uart);
        }
      }
    }
    long nextNanos = nanos >= readyNanos ? run(nanos) : readyNanos;
    return Math.min(
        Math.min(nextNanos, cable.deliver(nanos, toHost)),
        Math.min(
            unplugNanos(nanos), commands.isEmpty() ? Emulator.IDLE : commands.element().nanos()));
  }

  private long run(long nanos) {
    hasRun = true;
    runningNanos = nanos;
    long nextNanos = emulator.advance(deviceNanos(nanos), uart);
    return nextNanos == Emulator.IDLE ? nextNanos : hostNanos(nextNanos);
  }

  private byte[] garbleIfBaudMismatch(byte[] bytes) {
    return baudMismatch ? ByteCorruption.noise(bytes.length, noise) : bytes;
  }

  private long deviceNanos(long hostNanos) {
    return Math.round(hostNanos * clockRate);
  }

  private long hostNanos(long deviceNanos) {
    return Math.round(deviceNanos / clockRate);
  }

  private void switchOff() {
    if (hasRun) {
      emulator.close();
      emulator = firmware.get();
    }
    hasRun = false;
    readyNanos = Emulator.IDLE;
    cable.clear();
    commands.clear();
  }

  boolean isPlugged(long nanos) {
    return faults.isPlugged(nanos);
  }

  /** Returns when the device is next unplugged; {@link Emulator#IDLE} if never. */
  long unplugNanos(long nanos) {
    return faults.nextStartNanos(LinkFault.Kind.UNPLUG, nanos);
  }

  /** Returns when the device is next plugged in; {@link Emulator#IDLE} if never. */
  long replugNanos(long nanos) {
    return faults.nextStartNanos(LinkFault.Kind.REPLUG, nanos);
  }

  boolean isBusy() {
    return emulator.isStreaming() || !cable.isEmpty();
  }

  boolean hasOverflowed() {
    return cable.overflowedFrames() > 0;
  }

  int baud() {
    return baud;
  }

  /** Throws if any fault was never triggered, since the test then shows nothing about it. */
  public void requireAllFaultsTriggered() {
    List<LinkFault> untriggered = faults.untriggered();
    if (!untriggered.isEmpty()) {
      throw new InputException(
          "The %s fault never occurred, so nothing was tested against it. Make it earlier or likelier, or the stream longer."
              .formatted(untriggered.get(0).kind().label()));
    }
  }

  @Override
  public void close() {
    emulator.close();
  }
}
