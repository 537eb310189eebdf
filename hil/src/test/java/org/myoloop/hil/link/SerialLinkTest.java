package org.myoloop.hil.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.fazecast.jSerialComm.SerialPort;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialLinkTest {
  @Test
  void everyByteValueCrossesAPtyUnchangedAndAnUnplugIsNoticed() {
    Optional<Pty> opened = Pty.open();
    assumeTrue(opened.isPresent(), "this system has no pseudo-terminals");
    Pty pty = opened.get();
    byte[] all = new byte[256];
    IntStream.range(0, 256).forEach(i -> all[i] = (byte) i);
    try (SerialLink port = SerialLink.open(pty.name(), 500_000)) {
      try (pty) {
        pty.write(all);
        assertThat(readFully(port, 256)).isEqualTo(all);
        port.write(all);
        assertThat(readFully(pty, 256)).isEqualTo(all);
      }
      assertThatThrownBy(() -> readFully(port, 1)).hasMessageContaining("was disconnected");
    }
  }

  private static byte[] readFully(Link link, int count) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] some = new byte[count];
    for (int tries = 0; all.size() < count && tries < 300; tries++) {
      all.write(some, 0, link.read(some, true));
    }
    return all.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"13, dialout", "11, another program", "25, not a working serial port"})
  void aRefusalToOpenNamesItsCause(int errorCode, String cause) {
    SerialPort port = mock(SerialPort.class);
    when(port.getLastErrorCode()).thenReturn(errorCode);

    assertThatThrownBy(() -> new SerialLink("COM9", port, 9600))
        .isInstanceOf(RigException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFailedWriteIsAFault() {
    SerialPort port = mock(SerialPort.class);
    when(port.openPort(anyInt())).thenReturn(true);
    when(port.writeBytes(any(), anyInt())).thenReturn(-1);

    assertThatThrownBy(() -> new SerialLink("COM9", port, 9600).write(new byte[1]))
        .hasMessageContaining("COM9 was disconnected");
  }
}
