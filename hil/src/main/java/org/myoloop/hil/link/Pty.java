package org.myoloop.hil.link;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The device's end of a pseudo-terminal, whose other end is a serial port to any program. */
public final class Pty implements Link {
  private static final int O_RDWR = 2;
  private static final int O_NOCTTY = Platform.isMac() ? 0x20000 : 0x100;
  private static final int O_NONBLOCK = Platform.isMac() ? 0x4 : 0x800;
  private static final short POLLIN = 1;
  private static final int POLLFD_BYTES = 8;

  /** More than any system's struct termios, whose layout we never need to know. */
  private static final int TERMIOS_BYTES = 256;

  private static final Duration NO_CLIENT_PAUSE = Duration.ofMillis(5);

  private interface Libc extends Library {
    int posix_openpt(int flags);

    int grantpt(int fd);

    int unlockpt(int fd);

    String ptsname(int fd);

    int open(String path, int flags);

    int close(int fd);

    int tcgetattr(int fd, byte[] termios);

    void cfmakeraw(byte[] termios);

    int tcsetattr(int fd, int when, byte[] termios);

    int poll(byte[] pollfds, NativeLong count, int timeoutMillis);

    NativeLong read(int fd, byte[] into, NativeLong count);

    NativeLong write(int fd, byte[] bytes, NativeLong count);
  }

  private final Libc libc;
  private final int master;
  private final String path;
  private final byte[] pollfd;

  private Pty(Libc libc, int master, String path) {
    this.libc = libc;
    this.master = master;
    this.path = path;
    this.pollfd =
        ByteBuffer.allocate(POLLFD_BYTES)
            .order(ByteOrder.nativeOrder())
            .putInt(master)
            .putShort(POLLIN)
            .array();
  }

  /** Makes a pty, or nothing where the system has none. Synchronized because ptsname is not. */
  public static synchronized Optional<Pty> open() {
    if (!Platform.isLinux() && !Platform.isMac()) {
      return Optional.empty();
    }
    Libc libc = Native.load("c", Libc.class);
    int master = libc.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (master < 0) {
      return Optional.empty();
    }
    if (libc.grantpt(master) != 0
        || libc.unlockpt(master) != 0
        || !makeRaw(libc, libc.ptsname(master))) {
      libc.close(master);
      return Optional.empty();
    }
    return Optional.of(new Pty(libc, master, libc.ptsname(master)));
  }

  /** A new pty echoes and translates line ends, which would garble binary frames. */
  private static boolean makeRaw(Libc libc, String path) {
    int slave = libc.open(path, O_RDWR | O_NOCTTY);
    byte[] termios = new byte[TERMIOS_BYTES];
    boolean raw = libc.tcgetattr(slave, termios) == 0;
    libc.cfmakeraw(termios);
    raw = raw && libc.tcsetattr(slave, 0, termios) == 0;
    libc.close(slave);
    return raw;
  }

  /** Returns the path that a client opens. */
  @Override
  public String name() {
    return path;
  }

  @Override
  public int read(byte[] into, boolean wait) {
    if (libc.poll(pollfd, new NativeLong(1), wait ? (int) PATIENCE.toMillis() : 0) <= 0) {
      return 0;
    }
    int count = libc.read(master, into, new NativeLong(into.length)).intValue();
    if (count <= 0 && wait) {
      // With no client, poll returns at once; a device just goes on waiting for one.
      LockSupport.parkNanos(NO_CLIENT_PAUSE.toNanos());
    }
    return Math.max(0, count);
  }

  @Override
  public void write(byte[] bytes) {
    libc.write(master, bytes, new NativeLong(bytes.length));
  }

  @Override
  public void close() {
    libc.close(master);
  }
}
