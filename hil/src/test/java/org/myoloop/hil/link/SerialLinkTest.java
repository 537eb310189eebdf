package org.myoloop.hil.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.fazecast.jSerialComm.SerialPort;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialLinkTest {
  private static final long TIMEOUT_NANOS = 20_000_000_000L;

  private static Pty pty() {
    Optional<Pty> opened = Pty.open(9600);
    assumeTrue(opened.isPresent(), "this system has no pseudo-terminals");
    return opened.get();
  }

  /** A pty has no modem lines, so this also shows that a port works without them. */
  @Test
  void everyByteValueCrossesAPtyAndAnUnplugIsReportedAfterEarlierBytes() {
    byte[] all = new byte[256];
    IntStream.range(0, 256).forEach(i -> all[i] = (byte) i);
    Pty pty = pty();
    try (Port port = LivePort.open(pty.path(), 222_222)) {
      try (pty) {
        port.send(all);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        for (byte[] buffer = new byte[256]; received.size() < 256; ) {
          received.write(buffer, 0, pty.read(buffer, TIMEOUT_NANOS));
        }
        assertThat(received.toByteArray()).isEqualTo(all);
        assertThat(pty.hostBaud().orElse(222_222)).isEqualTo(222_222);
        pty.write(all);
        for (received.reset(); received.size() < 256; ) {
          received.writeBytes(port.take(port.nowNanos() + TIMEOUT_NANOS).orElseThrow().bytes());
        }
        assertThat(received.toByteArray()).isEqualTo(all);
      }
      port.send(all);
      assertThatThrownBy(() -> port.take(port.nowNanos() + TIMEOUT_NANOS))
          .hasMessageContaining("was disconnected");
    }
  }

  @Test
  void aBusyPortIsNamed() {
    try (Pty pty = pty();
        Link first = SerialLink.open(pty.path(), 9600)) {
      assertThatThrownBy(() -> SerialLink.open(first.name(), 9600)).hasMessageContaining("busy");
    }
  }

  @Test
  void aMissingPermissionIsNamed() throws IOException {
    try (Pty pty = pty()) {
      Path path =
          Files.setPosixFilePermissions(
              Path.of(pty.path()), PosixFilePermissions.fromString("---------"));
      assumeTrue(!Files.isReadable(path), "root is refused nothing");

      assertThatThrownBy(() -> SerialLink.open(pty.path(), 9600))
          .hasMessageContainingAll("permission", "group");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX, 13, dialout",
    "LINUX, 11, another program",
    "LINUX, 25, not a working serial port",
    "MACOS, 35, another program",
    "MACOS, 16, another program",
    "MACOS, 11, not a working serial port",
    "WINDOWS, 2, There is no port",
    "WINDOWS, 5, another program",
    "WINDOWS, 13, not a working serial port"
  })
  void aRefusalToOpenNamesItsCause(HostSystem system, int errorCode, String cause) {
    SerialPort port = mock(SerialPort.class);
    when(port.getLastErrorCode()).thenReturn(errorCode);

    assertThatThrownBy(() -> new SerialLink("COM9", port, 9600, system))
        .isInstanceOf(RigException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aUsbSerialNumberMustNameExactlyOnePort() {
    List<SerialPort> ports = new ArrayList<>();
    for (String serial : List.of("A1", "B2", "B2")) {
      SerialPort port = mock(SerialPort.class);
      when(port.getSerialNumber()).thenReturn(serial);
      when(port.getSystemPortPath()).thenReturn("COM" + ports.size());
      ports.add(port);
    }

    assertThat(SerialLink.withUsbSerial("A1", ports, HostSystem.WINDOWS)).isEqualTo("COM0");
    assertThatThrownBy(() -> SerialLink.withUsbSerial("B2", ports, HostSystem.WINDOWS))
        .hasMessageContaining("[COM1, COM2]");
    assertThatThrownBy(() -> SerialLink.withUsbSerial("A", ports, HostSystem.WINDOWS))
        .hasMessageContaining("No port has");
  }

  @Test
  void macOsListsEachAdapterTwiceAndTheCallOutNameIsChosen() {
    List<SerialPort> ports = new ArrayList<>();
    for (String path : List.of("/dev/tty.usbserial-A1", "/dev/cu.usbserial-A1")) {
      SerialPort port = mock(SerialPort.class);
      when(port.getSerialNumber()).thenReturn("A1");
      when(port.getSystemPortPath()).thenReturn(path);
      ports.add(port);
    }

    assertThat(SerialLink.withUsbSerial("A1", ports, HostSystem.MACOS))
        .isEqualTo("/dev/cu.usbserial-A1");
  }

  @ParameterizedTest
  @CsvSource({
    "MACOS, /dev/ttys903, 230400",
    "MACOS, /dev/cu.usbmodem1, 500000",
    "LINUX, /dev/pts/903, 500000",
    "WINDOWS, COM9, 500000"
  })
  void onlyAPtyOnMacOsIsOpenedAtAnotherSpeed(HostSystem system, String name, int expectedBaud) {
    SerialPort port = mock(SerialPort.class);
    when(port.openPort(anyInt())).thenReturn(true);

    new SerialLink(name, port, 500_000, system).close();

    verify(port).setComPortParameters(eq(expectedBaud), anyInt(), anyInt(), anyInt());
  }

  @Test
  void anUnpluggedPortIsReadOnceAndThenLeftAlone() {
    SerialPort serial = mock(SerialPort.class);
    when(serial.openPort(anyInt())).thenReturn(true);
    when(serial.readBytes(any(), anyInt())).thenReturn(-1);
    try (Port port = new LivePort(new SerialLink("COM9", serial, 9600, HostSystem.WINDOWS), 9600)) {
      for (int i = 0; i < 3; i++) {
        assertThatThrownBy(() -> port.take(port.nowNanos() + TIMEOUT_NANOS))
            .hasMessageContaining("COM9 was disconnected");
      }
    }

    assertThat(mockingDetails(serial).getInvocations())
        .filteredOn(call -> call.getMethod().getName().equals("readBytes"))
        .hasSize(1);
  }

  @Test
  void aBlockedWriteOrCloseDoesNotHangTheCaller() {
    CompletableFuture<Object> release = new CompletableFuture<>();
    Link link = mock(Link.class);
    when(link.name()).thenReturn("COM9");
    when(link.read(any())).thenAnswer(call -> release.thenApply(done -> 0).join());
    doAnswer(call -> release.join()).when(link).write(any());
    doAnswer(call -> release.join()).when(link).close();
    try {
      assertTimeoutPreemptively(
          Duration.ofSeconds(30),
          () -> {
            try (Port port = new LivePort(link, 9600)) {
              port.send("b");
              assertThatThrownBy(() -> port.take(port.nowNanos() + TIMEOUT_NANOS))
                  .hasMessageContaining("COM9 takes no more data");
            }
          });
    } finally {
      release.complete(0);
    }
  }
}
