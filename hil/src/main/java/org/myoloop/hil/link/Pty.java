package org.myoloop.hil.link;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The master end of a pseudo-terminal. Any program can open the other end as a serial port. */
public final class Pty implements DeviceEndpoint {
  /** Larger than any system's struct termios, which is treated as opaque. */
  private static final int TERMIOS_BYTES = 256;

  private static final int TERMIOS2_WORDS = 11;
  private static final int CONTROL_WORD = 2;
  private static final int INPUT_SPEED_WORD = 9;
  private static final int OUTPUT_SPEED_WORD = 10;
  private static final int SPEED_BITS = 0x100F;
  private static final int SPEED_AS_NUMBER = 0x1000;

  /** A pty buffers about 20 kB. The backlog models the buffers of a USB adapter and its driver. */
  private static final int BACKLOG_BYTES = 1 << 18;

  private static final long SHORT_PAUSE_NANOS = 2_000_000;
  private static final NativeLong ONE = new NativeLong(1);

  private final HostSystem system;
  private final Libc libc;
  private final int master;
  private final String path;
  private final short[] pollfd = new short[4];
  private final ByteBuffer backlog = ByteBuffer.allocate(BACKLOG_BYTES);

  private Pty(HostSystem system, Libc libc, int master) {
    this.system = system;
    this.libc = libc;
    this.master = master;
    this.path = libc.ptsname(master);
    ByteBuffer.allocate(8)
        .order(ByteOrder.nativeOrder())
        .putInt(master)
        .putShort(Libc.POLLIN)
        .putShort(Libc.POLLHUP)
        .flip()
        .asShortBuffer()
        .get(pollfd);
  }

  /**
   * Opens a pty; empty if the system has none.
   *
   * @param baud the initial baud rate, which stays in force unless the host sets another
   */
  public static Optional<Pty> open(int baud) {
    return open(baud, HostSystem.current(), () -> Native.load("c", Libc.class));
  }

  /** Synchronized because ptsname is not thread-safe. */
  static synchronized Optional<Pty> open(int baud, HostSystem system, Supplier<Libc> library) {
    if (!system.hasPseudoTerminals()) {
      return Optional.empty();
    }
    Libc libc;
    try {
      libc = library.get();
    } catch (LinkageError noNativeCode) {
      return Optional.empty();
    }
    int master = libc.posix_openpt(system.ptyOpenFlags());
    if (master < 0) {
      return Optional.empty();
    }
    if (libc.grantpt(master) != 0
        || libc.unlockpt(master) != 0
        || !makeRaw(libc, libc.open(libc.ptsname(master), system.ptyOpenFlags()))) {
      libc.close(master);
      return Optional.empty();
    }
    Pty pty = new Pty(system, libc, master);
    pty.termios2().ifPresent(words -> pty.setSpeed(words, baud));
    return Optional.of(pty);
  }

  /** Sets raw mode. A new pty echoes and translates line ends, which would garble binary frames. */
  private static boolean makeRaw(Libc libc, int slave) {
    byte[] termios = new byte[TERMIOS_BYTES];
    boolean raw = libc.tcgetattr(slave, termios) == 0;
    libc.cfmakeraw(termios);
    raw = raw && libc.tcsetattr(slave, 0, termios) == 0;
    libc.close(slave);
    return raw;
  }

  private Optional<int[]> termios2() {
    int[] words = new int[TERMIOS2_WORDS];
    return system.revealsPtyBaud() && libc.ioctl(master, Libc.TCGETS2, words) == 0
        ? Optional.of(words)
        : Optional.empty();
  }

  private void setSpeed(int[] words, int baud) {
    words[CONTROL_WORD] = (words[CONTROL_WORD] & ~SPEED_BITS) | SPEED_AS_NUMBER;
    words[INPUT_SPEED_WORD] = baud;
    words[OUTPUT_SPEED_WORD] = baud;
    libc.ioctl(master, Libc.TCSETS2, words);
  }

  /** Returns the path that a host opens. */
  public String path() {
    return path;
  }

  @Override
  public int read(byte[] into, long timeoutNanos) {
    flush();
    long nanos = backlog.position() > 0 ? Math.min(timeoutNanos, SHORT_PAUSE_NANOS) : timeoutNanos;
    int ready =
        system.hasNanosecondPoll()
            ? libc.ppoll(
                pollfd, ONE, new long[] {nanos / 1_000_000_000, nanos % 1_000_000_000}, null)
            : libc.poll(pollfd, ONE, (int) Math.ceil(nanos / 1e6));
    int count = ready > 0 ? libc.read(master, into, new NativeLong(into.length)).intValue() : 0;
    if (count <= 0 && !hasHost()) {
      // With no host, poll returns at once, so pause to avoid a busy loop.
      backlog.clear();
      LockSupport.parkNanos(Math.min(nanos, SHORT_PAUSE_NANOS));
    }
    return Math.max(0, count);
  }

  @Override
  public void write(byte[] bytes) {
    if (hasHost()) {
      backlog.put(bytes, 0, Math.min(bytes.length, backlog.remaining()));
      flush();
    }
  }

  private void flush() {
    if (backlog.position() > 0) {
      byte[] bytes = Arrays.copyOf(backlog.array(), backlog.position());
      int written = libc.write(master, bytes, new NativeLong(bytes.length)).intValue();
      backlog.flip().position(Math.max(0, written)).compact();
    }
  }

  @Override
  public boolean hasHost() {
    return (pollfd[3] & Libc.POLLHUP) == 0;
  }

  /** On Linux, the TIOCEXCL of a client that was killed lasts until the master is closed. */
  @Override
  public boolean isLeftLocked() {
    int slave = libc.open(path, system.ptyOpenFlags());
    if (slave >= 0) {
      libc.close(slave);
      return false;
    }
    // A new client may have come and locked it since the last read.
    libc.poll(pollfd, ONE, 0);
    return !hasHost();
  }

  @Override
  public OptionalInt hostBaud() {
    return termios2().stream().mapToInt(words -> words[OUTPUT_SPEED_WORD]).findFirst();
  }

  @Override
  public void close() {
    libc.close(master);
  }
}
