package org.myoloop.hil.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.TimedCapture;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.check.DriverUnderTest;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

class BinaryTest {
  private static final String PLAIN =
      "binary sync=AA 55 fields=counter:u8 a:u16 b:u16 checksum=sum8 rate=500Hz";

  /**
   * The CRCs are the check values of the RevEng catalogue. The digits add up to 477, which is
   * 0x1DD.
   */
  @ParameterizedTest
  @CsvSource({
    "SUM8, DD",
    "SUM8_NEGATED, 23",
    "SUM8_INVERTED, 22",
    "XOR8, 31",
    "SUM16, 1DD",
    "FLETCHER16, 1EDE",
    "CRC8, F4",
    "CRC8_MAXIM, A1",
    "CRC16_CCITT_FALSE, 29B1",
    "CRC16_XMODEM, 31C3",
    "CRC16_KERMIT, 2189",
    "CRC16_X25, 906E",
    "CRC16_MODBUS, 4B37",
    "CRC16_ARC, BB3D",
    "CRC32, CBF43926"
  })
  void eachChecksumHasItsPublishedCheckValue(Checksum checksum, String expected) {
    assertThat(checksum.of("123456789".getBytes(US_ASCII))).isEqualTo(Long.parseLong(expected, 16));
  }

  @ParameterizedTest
  @CsvSource({
    "u8, FE, 254",
    "i8, FE, -2",
    "u16, 3412, 4660",
    "u16be, 1234, 4660",
    "i16, 0080, -32768",
    "i24be, 7FFFFF, 8388607",
    "i24be, 800000, -8388608",
    "u32, 00000080, 2147483648",
    "i32be, FFFFFF00, -256",
    "f32, 0000C0BF, -1.5"
  })
  void eachTypeIsReadAndWritten(String type, String bytes, double value) {
    String device = "binary sync=7E fields=x:" + type + " checksum=none footer=0D 0A rate=10Hz";
    byte[] frame = ScriptedPort.hex("7E" + bytes + "0D0A");

    assertThat(
            new ScriptedPort()
                .bytes(frame)
                .bytes(frame)
                .bytes(frame)
                .bytes(frame)
                .readBy(device)
                .samples("x"))
        .containsExactly(value, value, value, value);
    assertThat(new EmulatorFixture(device, value).run(0.1)).containsExactly(frame);
  }

  /**
   * A packet of the Olimex sketch: A5 5A, version 2, a counter, six big-endian counts and the
   * switches.
   */
  @Test
  void theOlimexPacketIsReadFromItsDescription() {
    ScriptedPort script = new ScriptedPort();
    Stream.of("FE", "FF", "00", "01", "04", "05")
        .forEach(
            count ->
                script.bytes(
                    ScriptedPort.hex("A55A02" + count + "0001 0100 03FF 0200 0000 0155 0F")));

    Recording read =
        script.readBy(
            "binary sync=A5 5A 02 fields=counter:u8 emg:u16/10*6 skip:u8 order=big checksum=none rate=250Hz");

    assertThat(ScriptedPort.frame(read, 7)).containsExactly(1, 256, 1023, 512, 0, 341);
    assertThat(read.samples("emg_2"))
        .containsExactly(256, 256, 256, Double.NaN, Double.NaN, Double.NaN, 256, 256);
  }

  private static TimedCapture board() {
    TimedCapture capture = new TimedCapture();
    for (int n = 0; n < 2000; n++) {
      capture.at(
          1 + n / 500.0,
          new byte[] {
            (byte) 0xAA, 0x55, (byte) n, 7, 1, (byte) (3 * n), 0, (byte) (n + 8 + 3 * n)
          });
    }
    return capture;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b:u16 | b:u32 | frames are 8 bytes long, and the description's are 10",
        "sum8 | xor8 | They fit checksum=sum8 checksum-covers=fields",
        "a:u16 | a:u16be/10 | a has values beyond its bits",
        "counter:u8 a:u16 | a:u16 counter:u8 | the counter does not go up by one",
        "AA 55 | AB CD | not those of a binary device"
      })
  void aWrongDescriptionIsToldWhereItDiffers(String right, String wrong, String message) {
    assertThat(board().readBy(PLAIN).samples().samples("a")).hasSize(2000).containsOnly(263);
    assertThatThrownBy(() -> board().readBy(PLAIN.replace(right, wrong)))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fields=a:u16 | also needs its sync and checksum and rate",
        "sync=A | not a list of bytes",
        "sync=none | needs sync bytes or a footer",
        "sync=AA fields=a:u12 checksum=none rate=1Hz | 'a:u12' is not a field",
        "sync=AA fields=a:u8 a:u8 checksum=none rate=1Hz | More than one field is named 'a'",
        "wrap=300 | what its bits can hold"
      })
  void aDescriptionThatMakesNoFrameIsRefused(String settings, String message) {
    assertThatThrownBy(() -> Device.parse("binary " + settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        PLAIN + " wrap=100 start=62 stop=73",
        "binary sync=A0 fields=a:i24be*3 checksum=crc8 rate=250Hz",
        "binary sync=none fields=counter:u16 a:f32*2 checksum=crc32 footer=C0 rate=250Hz",
        "binary sync=55 AA fields=a:u16*3 checksum=none footer=0A rate=250Hz"
      })
  void damageAndOldFramesNeverBecomeSamples(String spec) {
    Device device = Device.parse(spec);
    List<LinkFault> faults =
        Stream.of(
                "drop-bytes=0.1%",
                "insert-bytes=0.05%", spec.contains("start") ? "reset=1s" : "stale=20")
            .map(LinkFault::parse)
            .toList();

    DriverTestResult result =
        DriverTestResult.run(
            device,
            device.baud(),
            faults,
            1,
            8,
            EmulatorConnection::onVirtualClock,
            DriverUnderTest.builtIn(CaptureDirectory.NONE));

    assertThat(result.driverError()).isEmpty();
    assertThat(result.inventedFrames()).isZero();
    assertThat(result.miscountedFrames()).isZero();
    assertThat(result.deliveredShare()).isBetween(0.9, 0.999);
  }

  @Test
  void aValueThatImitatesTheSyncByteIsNotLockedOnTo() {
    TimedCapture railed =
        new TimedCapture()
            .stream(1, 500, 2000, n -> "\u00FF\u0001" + (char) (n % 200) + "\u0003\u00FF");
    String device = "binary sync=FF fields=a:u16be b:u16be checksum=none rate=500Hz";

    assertThatThrownBy(() -> railed.readBy(device)).hasMessageContaining("more than one place");
    assertThat(railed.readBy(device.replace("be", "be/10")).samples().samples("b"))
        .containsOnly(1023);
  }

  @Test
  void aCounterThatKeepsWrappingEarlyIsPointedOut() {
    TimedCapture capture =
        new TimedCapture().stream(1, 500, 1000, n -> "\u00AAU" + (char) (n % 250) + "x");

    assertThat(
            capture
                .readBy("binary sync=AA 55 fields=counter:u8 a:u8 checksum=none rate=500Hz")
                .notes())
        .singleElement()
        .asString()
        .contains("wrap=250");
  }
}
