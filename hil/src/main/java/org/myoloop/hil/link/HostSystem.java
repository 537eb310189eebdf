package org.myoloop.hil.link;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** What differs between operating systems in their serial ports and pseudo-terminals. */
public enum HostSystem {
  LINUX,
  MACOS,
  WINDOWS,
  /** Another Unix. Its serial ports are tried, but not its pseudo-terminals. */
  OTHER;

  /** The highest speed that macOS sets through termios. */
  private static final int MACOS_MAX_PTY_BAUD = 230_400;

  /** Why a port could not be opened. */
  enum OpenFailure {
    ABSENT,
    BUSY,
    FORBIDDEN,
    UNKNOWN
  }

  public static HostSystem current() {
    if (Platform.isLinux()) {
      return LINUX;
    }
    return Platform.isMac() ? MACOS : Platform.isWindows() ? WINDOWS : OTHER;
  }

  boolean hasPseudoTerminals() {
    return this == LINUX || this == MACOS;
  }

  /** Returns O_RDWR | O_NOCTTY | O_NONBLOCK, the flags with which a pty is opened. */
  int ptyOpenFlags() {
    return this == MACOS ? 0x2 | 0x20000 | 0x4 : 0x2 | 0x100 | 0x800;
  }

  /** Tells whether a pty's master can read the speed that its client has set. */
  boolean revealsPtyBaud() {
    return this == LINUX;
  }

  /** Tells whether there is ppoll, which can wait for less than a millisecond. */
  boolean hasNanosecondPoll() {
    return this == LINUX && Platform.is64Bit();
  }

  /** Tells whether a port's name, once any links are followed, is that of a pseudo-terminal. */
  public boolean isPseudoTerminal(String port) {
    String path;
    try {
      path = Path.of(port).toRealPath().toString();
    } catch (IOException | InvalidPathException absent) {
      path = port;
    }
    return hasPseudoTerminals() && path.matches(this == MACOS ? "/dev/ttys\\d+" : "/dev/pts/\\d+");
  }

  /**
   * Returns the speed to ask of a port. On macOS, jSerialComm sets any unusual speed with
   * IOSSIOSPEED, which a pty refuses. A pty is not slowed by its setting, so a standard one serves.
   */
  int baudToSet(String port, int baud) {
    return this == MACOS && isPseudoTerminal(port) ? MACOS_MAX_PTY_BAUD : baud;
  }

  /** Tells whether a port's name is a path in the file system, as COM3 is not. */
  public static boolean isPath(String port) {
    return !port.matches("(?i)(\\\\\\\\\\.\\\\)?COM\\d+");
  }

  /**
   * Leaves out second names of a port. macOS lists each as cu.NAME and as tty.NAME, and the second
   * is meant for incoming calls.
   */
  List<String> withoutAliases(List<String> paths) {
    return paths.stream()
        .filter(
            path ->
                this != MACOS
                    || !path.startsWith("/dev/tty.")
                    || !paths.contains(path.replace("/dev/tty.", "/dev/cu.")))
        .toList();
  }

  /** Interprets jSerialComm's last error: that of GetLastError on Windows, and errno elsewhere. */
  OpenFailure openFailure(int errorCode) {
    if (this == WINDOWS) {
      return switch (errorCode) {
        case 2, 3 -> OpenFailure.ABSENT;
        case 5, 32 -> OpenFailure.BUSY;
        default -> OpenFailure.UNKNOWN;
      };
    }
    int wouldBlock = this == LINUX ? 11 : 35;
    // jSerialComm gives 2, "no such file", for a port that this process has open already.
    if (errorCode == 2 || errorCode == 16 || errorCode == wouldBlock) {
      return OpenFailure.BUSY;
    }
    return errorCode == 13 ? OpenFailure.FORBIDDEN : OpenFailure.UNKNOWN;
  }
}
