package org.myoloop.hil.loop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.myoloop.hil.ScriptedPort.hex;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.device.Uart;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;

class LoopTest {
  private static final int FRAMES = 1500;
  private static final Recording RAMP =
      Recording.of(
          List.of(Channel.of(Role.EMG, "up", 5000), Channel.of(Role.TORQUE, "down", 5000)),
          List.of(
              IntStream.range(0, FRAMES).asDoubleStream().toArray(),
              IntStream.range(0, FRAMES).mapToDouble(n -> -n).toArray()));

  /** One count is one unit, so every value crosses exactly. */
  private static final Device LOOP =
      new LoopDevice()
          .fittedTo(
              RAMP.channels().stream()
                  .map(c -> Input.symmetric(c.name(), c.role(), c.unit(), 32767))
                  .toList(),
              5000);

  private static Port port(String... faults) {
    return EmulatorConnection.onVirtualClock(
            new VirtualDevice(
                () -> LOOP.emulate(rateHz -> RAMP.play()),
                0,
                Stream.of(faults).map(LinkFault::parse).toList(),
                1))
        .open(500_000);
  }

  private static ScriptedPort afterHandshake() {
    ScriptedPort script =
        new ScriptedPort()
            .bytes(MessageCodec.encodeFrame(new LoopMessage.Description(1, 2, 5000, "board", 0, 0)))
            .bytes(
                MessageCodec.encodeFrame(
                    new LoopMessage.ChannelInfo(0, Role.EMG, 0.5f, 1, "V", "a")))
            .bytes(
                MessageCodec.encodeFrame(
                    new LoopMessage.ChannelInfo(1, Role.TORQUE, 2, 0, "Nm", "b")));
    IntStream.range(0, 24)
        .forEach(i -> script.bytes(MessageCodec.encodeFrame(new LoopMessage.Pong(0, 0))));
    return script.pause();
  }

  @Test
  void theDriverReadsTheWorkedFrame() {
    ScriptedPort script =
        afterHandshake().bytes(hex("00 03 85 07 01 01 03 e8 03 01 03 fe ff 04 01 1d 81 00"));
    Recording read = script.readBy("loop");

    assertThat(script.sent()).startsWith(hex("00 05 01 01 1f 3e 00"));
    assertThat(read.get(6, 0)).isNaN();
    assertThat(ScriptedPort.frame(read, 7)).containsExactly(0, 512);
  }

  @Test
  void framesThatFellDueDuringAStallOfTheHostStillHaveAMessageEach() {
    EmulatorFixture board = new EmulatorFixture("loop channels=2 rate=1000Hz", 0, 0);
    board.send(
        new String(
            MessageCodec.encodeFrame(new LoopMessage.Start(LoopMessage.Mode.PACED)), ISO_8859_1));
    board.run(0.1);

    assertThat(board.run(0.3)).hasSize(300);
  }

  @Test
  void theEmulatorSendsTheWorkedFrameWhenItIsDueAndNoSooner() {
    List<byte[]> frames = new ArrayList<>();
    Uart out =
        new Uart() {
          @Override
          public void frame(byte[] bytes, long nanos) {
            frames.add(bytes);
          }

          @Override
          public void reply(byte[] bytes, long nanos) {}
        };
    Emulator emulator = LOOP.emulate(EmulatorFixture.steady(-2, 256));
    for (byte value : MessageCodec.encodeFrame(new LoopMessage.Start(LoopMessage.Mode.PACED))) {
      emulator.receive(Byte.toUnsignedInt(value), -20_400_000, out);
    }
    emulator.advance(999_999, out);
    frames.clear();
    emulator.advance(1_000_000, out);

    assertThat(frames)
        .containsExactly(hex("00 03 85 07 01 01 03 e8 03 01 03 fe ff 04 01 1d 81 00"));
  }

  @Test
  void lockStepLosesNothingOnALinkThatDropsAndRepeats() {
    Recording received =
        Recording.drain(
            LOOP.inLockStep().orElseThrow().connect(port("drop-frames=30%", "repeat-frames=30%")));

    assertThat(received.channels()).isEqualTo(RAMP.channels());
    assertThat(received.samples(1)).isEqualTo(RAMP.samples(1));
  }

  @Test
  void aPacedStreamKeepsItsSamplesInPlaceAndEndsEvenIfAnEndIsLost() {
    Acquisition driver = LOOP.connect(port("drop-bytes=3%"));
    double[] received = Recording.drain(driver).samples(0);

    assertThat(received).hasSize(FRAMES);
    assertThat(Arrays.stream(received).filter(Double::isNaN).count())
        .isPositive()
        .isEqualTo(driver.health().lostFrames());
    assertThat(IntStream.range(0, FRAMES).filter(n -> !Double.isNaN(received[n])))
        .allMatch(n -> received[n] == n);
  }

  @Test
  void aDeviceThatFallsSilentIsAFaultAndEarlierSamplesAreKept() {
    Timed samples = new Timed(LOOP.connect(port("stall=10s@0.1s")), 10);

    assertThat(Recording.drain(samples).frames()).isBetween(495, 505);
    assertThat(samples.fault().orElseThrow()).hasMessageContaining("no samples for 2 s");
  }

  @Test
  void aDeviceSlowerThanItsStatedRateIsAFault() {
    ScriptedPort script = afterHandshake();
    IntStream.range(0, 3)
        .forEach(
            i ->
                script.bytes(
                    MessageCodec.encodeFrame(
                        new LoopMessage.Samples(100 * i, 40_000 * i, ShortBuffer.allocate(200)))));

    assertThatThrownBy(() -> script.readBy("loop"))
        .hasMessageContaining("stamps frame 100 at 0.04 s");
  }

  @Test
  void theDeviceClockIsFollowedAcrossItsWrapAndItsDrift() {
    DeviceClockSynchroniser clock = new DeviceClockSynchroniser();
    int start = Integer.MAX_VALUE - 500_000;
    for (int millis = 0; millis <= 1000; millis += 100) {
      // The device is 1 % fast, and every other trip is slow on its way back.
      clock.addPong(
          new LoopMessage.Pong(1000 * millis - 100, start + 1010 * millis),
          1_000_000L * millis + (millis % 200 == 0 ? 100_000 : 9_000_000));
    }

    assertThat(clock.hostNanos(start + 2_020_000)).isCloseTo(2_000_000_000, within(1000L));
  }

  @Test
  void aFedStreamIsTimedOverTheRoundTrip() {
    try (Acquisition echo = new LoopSession(port("delay=20ms")).feed(RAMP.play())) {
      assertThat(
              StreamLatency.measure(echo, channels -> (block, estimates) -> {}, 0.2)
                  .link()
                  .median())
          .isCloseTo(0.040, within(0.001));
    }
  }

  @Test
  void batchingTowardsTheHostDoesNotBiasTheClock() {
    try (Acquisition driver = LOOP.connect(port("batch=16ms"))) {
      assertThat(
              StreamLatency.measure(driver, channels -> (block, estimates) -> {}, 0.25)
                  .link()
                  .median())
          .isCloseTo(0.008, within(0.001));
    }
  }
}
