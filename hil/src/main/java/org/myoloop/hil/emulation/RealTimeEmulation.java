package org.myoloop.hil.emulation;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.link.DeviceEndpoint;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.LivePort;
import org.myoloop.hil.link.MemoryLink;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigThreads;

/** Runs a virtual device on the wall clock, on its own thread. */
public final class RealTimeEmulation implements EmulatorConnection {
  /** The shortest step. Bytes that fall due within it are sent together, as on USB. */
  static final long MIN_PAUSE_NANOS = 200_000;

  private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(5);
  private static final long MAX_PAUSE_NANOS = 20_000_000;

  /** Receives the emulation's events, on the emulation's thread. */
  public interface Listener {
    default void plugged(String path) {}

    default void unplugged(long nanos) {}

    default void opened(long nanos) {}

    default void fromHost(byte[] bytes, long nanos) {}

    default void toHost(byte[] bytes, long nanos) {}

    default void warn(String message) {}

    default void ended() {}
  }

  private final VirtualDevice device;
  private final IntFunction<Optional<Pty>> ptys;
  private final Listener listener;
  private final Set<String> warnings = new HashSet<>();
  private final Thread thread;

  /** Gets true each time that the device is plugged in again, and false when the thread ends. */
  private final BlockingQueue<Boolean> replugs = new LinkedBlockingQueue<>();

  /** When the device was last due to be plugged in. Only the emulation's thread uses it. */
  private long pluggedNanos = Long.MIN_VALUE;

  private volatile Optional<String> path = Optional.empty();
  private volatile MemoryLink memoryLink = new MemoryLink();
  private volatile long unpluggedNanos;
  private volatile boolean stopping;
  private volatile boolean finishing;
  private volatile @Nullable RuntimeException failure;

  /** Starts the emulation, and takes ownership of the device. */
  public RealTimeEmulation(
      VirtualDevice device, IntFunction<Optional<Pty>> ptys, Listener listener) {
    this.device = device;
    this.ptys = ptys;
    this.listener = listener;
    DeviceEndpoint first = plug();
    this.thread = RigThreads.startDaemon("emulator", () -> run(first));
  }

  private DeviceEndpoint plug() {
    Optional<Pty> pty = ptys.apply(device.baud() > 0 ? device.baud() : 115_200);
    path = pty.map(Pty::path);
    memoryLink = new MemoryLink();
    path.ifPresent(listener::plugged);
    return pty.isPresent() ? pty.get() : memoryLink.deviceEnd();
  }

  private void run(DeviceEndpoint first) {
    try (device) {
      serveUntilUnplugged(first);
      while (awaitPluggedIn()) {
        DeviceEndpoint next = plug();
        replugs.add(true);
        serveUntilUnplugged(next);
      }
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      replugs.add(false);
      listener.ended();
    }
  }

  private boolean awaitPluggedIn() {
    pluggedNanos = device.replugNanos(device.unplugNanos(pluggedNanos));
    if (pluggedNanos == Emulator.IDLE) {
      return false;
    }
    while (!stopping && !finishing && RigThreads.nowNanos() < pluggedNanos) {
      LockSupport.parkNanos(MAX_PAUSE_NANOS / 4);
    }
    return !stopping && !finishing;
  }

  /**
   * A pty that a dead host left locked is made anew. It gets the lowest free number, as a rule its
   * old one.
   */
  private void serveUntilUnplugged(DeviceEndpoint first) {
    DeviceEndpoint endpoint = first;
    while (serve(endpoint)) {
      endpoint = plug();
    }
  }

  /**
   * Serves hosts and closes the endpoint. Returns whether that was because a host left it locked.
   */
  private boolean serve(DeviceEndpoint endpoint) {
    try (endpoint) {
      byte[] bytes = new byte[4096];
      boolean hadHost = false;
      long nextNanos = 0;
      long previousNanos = RigThreads.nowNanos();
      while (!stopping && (!finishing || (hadHost && device.isBusy()))) {
        int count =
            endpoint.read(
                bytes,
                Math.max(
                    MIN_PAUSE_NANOS, Math.min(MAX_PAUSE_NANOS, nextNanos - RigThreads.nowNanos())));
        long nanos = RigThreads.nowNanos();
        if (endpoint.hasHost() && !hadHost) {
          device.opened(nanos);
          listener.opened(nanos);
        }
        if (hadHost && !endpoint.hasHost() && endpoint.isLeftLocked()) {
          return true;
        }
        hadHost = endpoint.hasHost();
        device.setHostBaud(endpoint.hostBaud());
        if (count > 0) {
          device.fromHost(bytes, count, nanos);
          listener.fromHost(Arrays.copyOf(bytes, count), nanos);
        }
        // A stall of this thread may span an unplugging and the replugging. It must not skip them.
        long unplugNanos = device.unplugNanos(pluggedNanos);
        if (nanos >= unplugNanos) {
          if (nanos - Math.min(previousNanos, unplugNanos) > MAX_PAUSE_NANOS) {
            sendOverdue(endpoint, unplugNanos - 1);
          }
          unplug(endpoint, unplugNanos);
          return false;
        }
        nextNanos = device.advance(nanos, sent -> send(endpoint, sent, nanos));
        previousNanos = nanos;
        warnOnce(count > 0 || (hadHost && device.isBusy()));
      }
      if (finishing) {
        // Closing a pty discards the bytes that the host has not read, so give it time.
        LockSupport.parkNanos(2 * Link.READ_TIMEOUT.toNanos());
      }
      return false;
    }
  }

  /**
   * Sends what fell due during a stall, and gives the host time to read it before the pty is
   * closed.
   */
  private void sendOverdue(DeviceEndpoint endpoint, long dueNanos) {
    device.advance(dueNanos, sent -> send(endpoint, sent, RigThreads.nowNanos()));
    LockSupport.parkNanos(MAX_PAUSE_NANOS);
  }

  /** The time noted is the present one, so that a driver is not charged for this thread's delay. */
  private void unplug(DeviceEndpoint endpoint, long dueNanos) {
    long nanos = RigThreads.nowNanos();
    device.advance(dueNanos, sent -> send(endpoint, sent, nanos));
    // A replugging that the host has not yet heard of is over, so it must wait for the next.
    replugs.clear();
    unpluggedNanos = nanos;
    listener.unplugged(nanos);
  }

  private void send(DeviceEndpoint endpoint, byte[] bytes, long nanos) {
    if (endpoint.hasHost()) {
      endpoint.write(bytes);
      listener.toHost(bytes, nanos);
    }
  }

  private void warnOnce(boolean inUse) {
    if (inUse && device.hasBaudMismatch() && warnings.add("speed")) {
      listener.warn("the host and the device differ in their baud rates, so each hears noise.");
    }
    if (device.hasOverflowed() && warnings.add("overflow")) {
      listener.warn(
          "%d baud cannot carry these samples, so frames are dropped. Use fewer, or a faster line."
              .formatted(device.baud()));
    }
  }

  /** Blocks for this time. If a host is then reading a stream, allows up to as long again. */
  public void serveFor(Duration time) {
    RigThreads.join(thread, time);
    finishing = true;
    RigThreads.join(thread, time.plus(SHUTDOWN_TIMEOUT));
  }

  @Override
  public Port open(int baud) {
    return path.isPresent() ? LivePort.open(path.get(), baud) : new LivePort(memoryLink, baud);
  }

  @Override
  public Optional<String> path() {
    return path;
  }

  @Override
  public boolean awaitReplug() {
    return RigThreads.poll(replugs, Duration.ofDays(7)).orElse(false);
  }

  @Override
  public long unpluggedNanos() {
    return unpluggedNanos;
  }

  @Override
  public String description() {
    return path.isPresent()
        ? "on a pseudo-terminal opened as a serial port"
        : "on an in-memory link, because no pseudo-terminal opens as a serial port on this system";
  }

  /** Stops, and rethrows any failure of the emulator, which a host sees only as an unplugging. */
  @Override
  public void close() {
    stopping = true;
    RigThreads.join(thread, SHUTDOWN_TIMEOUT);
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }
}
