package org.myoloop.hil.link;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The calls of the C library that a pseudo-terminal needs. */
interface Libc extends Library {

  short POLLIN = 0x1;
  short POLLHUP = 0x10;

  /** Linux's requests for a struct termios2, which holds speeds as plain numbers. */
  NativeLong TCGETS2 = new NativeLong(0x802C542AL, true);

  NativeLong TCSETS2 = new NativeLong(0x402C542BL, true);

  int posix_openpt(int flags);

  int grantpt(int fd);

  int unlockpt(int fd);

  String ptsname(int fd);

  int open(String path, int flags);

  int close(int fd);

  int tcgetattr(int fd, byte[] termios);

  void cfmakeraw(byte[] termios);

  int tcsetattr(int fd, int when, byte[] termios);

  int ioctl(int fd, NativeLong request, int[] words);

  int poll(short[] pollfds, NativeLong count, int timeoutMillis);

  int ppoll(short[] pollfds, NativeLong count, long[] timespec, @Nullable Pointer signals);

  NativeLong read(int fd, byte[] into, NativeLong count);

  NativeLong write(int fd, byte[] bytes, NativeLong count);
}
