package org.myoloop.hil.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PtyTest {
  private static final int MASTER = 7;

  private final Libc libc = mock(Libc.class);

  private Optional<Pty> open(HostSystem system) {
    when(libc.posix_openpt(anyInt())).thenReturn(MASTER);
    when(libc.ptsname(MASTER)).thenReturn("/dev/pty-under-test");
    return Pty.open(9600, system, () -> libc);
  }

  /** The flags are those of each system's fcntl.h. */
  @ParameterizedTest
  @CsvSource({"LINUX, 0x902, true", "MACOS, 0x20006, false"})
  void eachSystemGetsItsOwnFlagsAndCalls(HostSystem system, int flags, boolean revealsBaud) {
    try (Pty pty = open(system).orElseThrow()) {
      verify(libc).posix_openpt(flags);
      assertThat(pty.hostBaud().isPresent()).isEqualTo(revealsBaud);
    }
  }

  @Test
  void thereIsNoPtyOnWindowsOrWithoutNativeCode() {
    assertThat(open(HostSystem.WINDOWS)).isEmpty();
    assertThat(
            Pty.open(
                9600,
                HostSystem.LINUX,
                () -> {
                  throw new UnsatisfiedLinkError("the folder for temporary files forbids programs");
                }))
        .isEmpty();
  }

  @Test
  void aPortIsLeftLockedOnlyIfItRefusesToOpenAndHasNoClient() {
    try (Pty pty = open(HostSystem.LINUX).orElseThrow()) {
      assertThat(pty.isLeftLocked()).isFalse();

      when(libc.open(any(), anyInt())).thenReturn(-1);
      assertThat(pty.isLeftLocked()).isTrue();

      when(libc.poll(any(), any(), anyInt()))
          .thenAnswer(
              call -> {
                call.<short[]>getArgument(0)[3] = 0;
                return 0;
              });
      assertThat(pty.isLeftLocked()).isFalse();
    }
  }
}
