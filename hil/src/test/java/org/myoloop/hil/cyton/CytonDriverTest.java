package org.myoloop.hil.cyton;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.myoloop.hil.ScriptedPort.frame;
import static org.myoloop.hil.ScriptedPort.hex;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Recording;

/** Tests the driver on worked packets, whose expected values come from the vendor's clients. */
class CytonDriverTest {
  static final String CHANNELS = "000001 FFFFFF 7FFFFF 800000 00AEC3 FF513D 00A0C0 000000";
  private static final String BANNER =
      "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\n%sLIS3DH Device ID: 0x33\n$$$";
  private static final double VOLTS = 4.5 / 24 / 8388607;

  private static ScriptedPort afterHandshake() {
    return withConfirmations(8, new ScriptedPort().text(BANNER.formatted("")));
  }

  private static ScriptedPort withConfirmations(int channels, ScriptedPort script) {
    IntStream.rangeClosed(1, channels)
        .forEach(c -> script.text("Success: Channel set for " + c + "$$$"));
    return script;
  }

  @Test
  void aBoardThatConfirmsNoSettingIsReadOnlyAtTheDefaultGainWithAWarning() {
    Supplier<ScriptedPort> unconfirmed =
        () -> new ScriptedPort().text(BANNER.formatted("")).pause();

    assertThat(Device.parse("cyton").connect(unconfirmed.get()).identity())
        .contains("did not confirm that SRB2 is off");
    assertThatThrownBy(() -> unconfirmed.get().readBy("cyton gain=8"))
        .hasMessageContaining("answers '' to x1040100X");
  }

  /** Channel 1 holds the packet's number, and others hold the start and stop bytes. */
  private static String numbered(int number) {
    return "A0 %02X %06X C0A000 00A0C0 A0A0A0 C0C0C0 000000 C0A0C0 A0C0A0 000000000000 C0"
        .formatted(number % 256, number);
  }

  private static byte[] packets(IntStream numbers) {
    return hex(numbers.mapToObj(CytonDriverTest::numbered).collect(Collectors.joining()));
  }

  private static double[] counts(Recording recording, int channel) {
    return Arrays.stream(recording.samples(channel))
        .map(volts -> Math.rint(volts / VOLTS))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C0", "C1", "C2", "C3", "C4", "C5", "C6"})
  void theWorkedPacketIsReadWithEveryStopByte(String stop) {
    ScriptedPort script = afterHandshake().bytes(hex("A0 00" + CHANNELS + "0010 FFF0 1F40" + stop));

    assertThat(MathArrays.scale(1e6, frame(script.readBy("cyton"), 0)))
        .containsExactly(
            new double[] {0.02235, -0.02235, 187500, -187500.02, 999.995, -999.995, 919.819, 0},
            within(0.003));
    assertThat(script.sent())
        .asString(US_ASCII)
        .isEqualTo("svx1060100Xx2060100Xx3060100Xx4060100Xx5060100Xx6060100Xx7060100Xx8060100Xbs");
  }

  @Test
  void aRealBoardsPacketIsRead() {
    String packet = "FA8E53 FA9275 FA99A2 FA711C EA1900 DF1103 CC250C 800000 000000000000 C0";
    Recording read =
        afterHandshake().bytes(hex("A0 F1" + packet + "A0 F2" + packet)).readBy("cyton");

    assertThat(MathArrays.scale(1 / VOLTS, frame(read, 0)))
        .containsExactly(
            new double[] {
              -356781, -355723, -353886, -364260, -1435392, -2158333, -3398388, -8388608
            },
            within(1e-6));
  }

  @Test
  void theSignChangesAtExactlyTheTopBit() {
    Recording read =
        afterHandshake()
            .bytes(hex("A0 00 7EFFFF 7F0000 7FFFFF 800000 FFFFFF" + "00".repeat(15) + "C0"))
            .readBy("cyton");

    assertThat(IntStream.range(0, 5).mapToObj(c -> counts(read, c)[0]))
        .containsExactly(8323071.0, 8323072.0, 8388607.0, -8388608.0, -1.0);
  }

  @Test
  void analogInputsAreReadOnlyFromPacketsThatHoldThem() {
    Recording read =
        withConfirmations(
                8,
                new ScriptedPort()
                    .text(BANNER.formatted(""))
                    .text("Time stamp OFF$$$")
                    .text("Success: analog$$$"))
            .bytes(
                hex(
                    "A0 00"
                        + CHANNELS
                        + "0010 FFF0 1F40 C0"
                        + "A0 01"
                        + CHANNELS
                        + "0000 0200 03FF C1"))
            .readBy("cyton analog=yes");

    assertThat(read.get(0, 8)).isNaN();
    assertThat(frame(read, 1)).endsWith(0, 512, 1023);
  }

  @Test
  void aByteDroppedAtAnyOffsetCostsAtMostTwoPacketsAndInventsNone() {
    for (int offset = 0; offset < 33; offset++) {
      byte[] whole = packets(IntStream.range(0, 10));
      int at = 4 * 33 + offset;
      double[] numbers =
          counts(
              afterHandshake()
                  .bytes(Arrays.copyOf(whole, at))
                  .bytes(Arrays.copyOfRange(whole, at + 1, whole.length))
                  .readBy("cyton"),
              0);

      assertThat(numbers).hasSize(10);
      assertThat(IntStream.range(0, 10).filter(n -> numbers[n] != n))
          .as("offset %d", offset)
          .contains(4)
          .isSubsetOf(3, 4)
          .allMatch(n -> Double.isNaN(numbers[n]));
    }
  }

  @Test
  void aDamagedCounterInventsNoLoss() {
    byte[] bytes = packets(IntStream.range(0, 6));
    bytes[3 * 33 + 1] = 99;

    assertThat(counts(afterHandshake().bytes(bytes).readBy("cyton"), 0))
        .containsExactly(0, 1, Double.NaN, Double.NaN, 4, 5);
  }

  @Test
  void aPacketSplicedFromTwoIsRejected() {
    byte[] whole = packets(IntStream.range(0, 6));
    ScriptedPort spliced =
        afterHandshake()
            .bytes(Arrays.copyOf(whole, 2 * 33 + 4))
            .bytes(Arrays.copyOfRange(whole, 3 * 33 + 4, whole.length));

    assertThat(counts(spliced.readBy("cyton"), 0))
        .containsExactly(0, 1, Double.NaN, Double.NaN, 4, 5);
  }

  @Test
  void aStreamThatEndsInMidPacketKeepsEveryConfirmedPacket() {
    assertThat(
            counts(
                afterHandshake()
                    .bytes(Arrays.copyOf(packets(IntStream.range(0, 4)), 3 * 33 + 16))
                    .readBy("cyton"),
                0))
        .startsWith(0, 1)
        .hasSizeLessThan(4);
  }

  @Test
  void aSplitBannerABurstAndACounterWrapLoseNoSamples() {
    Recording read =
        withConfirmations(
                8, new ScriptedPort().inPiecesOf(1, BANNER.formatted("").getBytes(US_ASCII)))
            .bytes(packets(IntStream.range(0, 300)))
            .readBy("cyton");

    assertThat(counts(read, 0)).isEqualTo(IntStream.range(0, 300).asDoubleStream().toArray());
  }

  @Test
  void aDaisysFirstPacketIsDiscardedAndItsHalvesAreNeverSwapped() {
    Recording read =
        withConfirmations(
                16, new ScriptedPort().text(BANNER.formatted("On Daisy ADS1299 Device ID: 0x3E\n")))
            .bytes(packets(IntStream.rangeClosed(0, 14).filter(n -> n != 4 && n != 9)))
            .readBy("cyton");

    assertThat(read.rateHz()).isEqualTo(125);
    assertThat(counts(read, 0)).containsExactly(1, Double.NaN, 5, Double.NaN, Double.NaN, 11, 13);
    assertThat(counts(read, 8)).containsExactly(2, Double.NaN, 6, Double.NaN, Double.NaN, 12, 14);
  }

  @Test
  void aDongleWithNoBoardIsNamed() {
    assertThatThrownBy(
            () ->
                new ScriptedPort()
                    .text("Failure: Communications timeout - Device failed to poll Host$$$")
                    .readBy("cyton"))
        .hasMessageContaining("hears no Cyton");
  }

  @Test
  void aDaisyIsResetOnceOverASlowLink() {
    Device daisy = Device.parse("cyton daisy=yes");
    try (EmulatorConnection connection =
        EmulatorConnection.onVirtualClock(
            new VirtualDevice(
                () -> daisy.emulate(EmulatorFixture.steady(new double[19])),
                115_200,
                List.of(LinkFault.parse("delay=200ms")),
                1))) {
      Port port = mock(Port.class, delegatesTo(connection.open(115_200)));

      daisy.connect(port).close();

      verify(port, times(1)).send("v");
    }
  }
}
