package org.myoloop.hil.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/** A serial port of the operating system, 8N1 with no flow control. */
public final class SerialLink implements Link {
  public static final Range BAUDS = new Range(300, 12e6, Unit.NONE);

  private final String name;
  private final SerialPort port;

  SerialLink(String name, SerialPort port, int baud, HostSystem system) {
    this.name = name;
    this.port = port;
    port.setComPortParameters(
        system.baudToSet(name, baud), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) READ_TIMEOUT.toMillis(), 0);
    if (!port.openPort(0)) {
      throw new RigException(openFailureMessage(name, port.getLastErrorCode(), system));
    }
  }

  public static SerialLink open(String name, int baud) {
    // Given a missing path, jSerialComm would try other paths with the same file name.
    if (name.contains("/") && !Files.exists(Path.of(name))) {
      throw new RigException(missingPortMessage(name));
    }
    try {
      return new SerialLink(name, SerialPort.getCommPort(name), baud, HostSystem.current());
    } catch (SerialPortInvalidPortException e) {
      throw new RigException(missingPortMessage(name), e);
    }
  }

  /** Returns the path and the description of each port that the system lists. */
  public static SortedMap<String, String> ports() {
    SortedMap<String, String> ports = new TreeMap<>();
    for (SerialPort port : SerialPort.getCommPorts()) {
      ports.put(
          port.getSystemPortPath(),
          "%s; USB serial number: %s"
              .formatted(port.getDescriptivePortName(), port.getSerialNumber()));
    }
    return ports;
  }

  /** Returns the path of the one port whose USB adapter has this serial number. */
  public static String withUsbSerial(String serial) {
    return withUsbSerial(serial, List.of(SerialPort.getCommPorts()), HostSystem.current());
  }

  static String withUsbSerial(String serial, List<SerialPort> ports, HostSystem system) {
    List<String> found =
        system.withoutAliases(
            ports.stream()
                .filter(port -> serial.equals(port.getSerialNumber()))
                .map(SerialPort::getSystemPortPath)
                .toList());
    if (found.size() != 1) {
      throw new RigException(
          found.isEmpty()
              ? "No port has the USB serial number '%s'. Check the cable, and see 'myoloop list ports'."
                  .formatted(serial)
              : "%s all have the USB serial number '%s'. Give the path of one."
                  .formatted(found, serial));
    }
    return found.get(0);
  }

  /** Registers a shutdown hook that runs while the ports are still open. */
  public static void addShutdownHook(Runnable work) {
    SerialPort.addShutdownHook(new Thread(work));
  }

  private static String missingPortMessage(String name) {
    return "There is no port %s. Check the cable, and find the port's name with 'myoloop list ports'."
        .formatted(name);
  }

  private static String openFailureMessage(String name, int errorCode, HostSystem system) {
    return switch (system.openFailure(errorCode)) {
      case ABSENT -> missingPortMessage(name);
      case BUSY ->
          "Cannot open %s: it is busy, since another program has it. Close that program, such as a serial monitor."
              .formatted(name);
      case FORBIDDEN ->
          "Cannot open %s: permission is denied. Join the group that owns the port (often dialout), and log in again."
              .formatted(name);
      case UNKNOWN ->
          "Cannot open %s: it is not a working serial port (system error %d). See 'myoloop list ports'."
              .formatted(name, errorCode);
    };
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int read(byte[] into) {
    int count = port.readBytes(into, into.length);
    if (count < 0) {
      throw UnpluggedException.of(name);
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) {
    if (port.writeBytes(bytes, bytes.length) < 0) {
      throw UnpluggedException.of(name);
    }
  }

  @Override
  public void close() {
    // Closing discards unsent bytes, such as the stop command, so wait for them first.
    long deadlineNanos = RigThreads.nowNanos() + READ_TIMEOUT.toNanos();
    while (port.bytesAwaitingWrite() > 0 && RigThreads.nowNanos() < deadlineNanos) {
      LockSupport.parkNanos(READ_TIMEOUT.toNanos() / 100);
    }
    port.closePort();
  }
}
