package org.myoloop.hil.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Emulation;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.MemoryLink;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.Capture;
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
  private static final Feed FEED = new Feed(RAMP.channels(), List.of(32767.0, 32767.0), RAMP::play);

  /** A link on which each frame of samples may be dropped, damaged or repeated. */
  private static Link tampered(Link inner, BiFunction<Integer, byte[], List<byte[]>> tamper) {
    AtomicInteger sent = new AtomicInteger();
    return new Link() {
      @Override
      public String name() {
        return inner.name();
      }

      @Override
      public int read(byte[] into, boolean wait) {
        return inner.read(into, wait);
      }

      @Override
      public void write(byte[] frame) {
        boolean samples = frame[2] == (byte) 0x85;
        (samples ? tamper.apply(sent.getAndIncrement(), frame) : List.of(frame))
            .forEach(inner::write);
      }

      @Override
      public void close() {
        inner.close();
      }
    };
  }

  private static <T> T through(
      Pace pace, BiFunction<Integer, byte[], List<byte[]>> tamper, Function<Acquisition, T> use) {
    MemoryLink host = new MemoryLink();
    Emulation emulation =
        new Emulation(new LoopDevice().emulate(FEED), tampered(host.otherEnd(), tamper));
    try (emulation;
        Acquisition driver = new LoopDevice().connect(host, pace)) {
      return use.apply(driver);
    }
  }

  private static List<byte[]> dropOneAndRepeatAnother(int index, byte[] frame) {
    return index == 1 ? List.of() : index == 3 ? List.of(frame, frame) : List.of(frame);
  }

  @Test
  void lockStepLosesNothingOnALinkThatDropsAndRepeats() {
    Recording received =
        through(Pace.LOCK_STEP, LoopTest::dropOneAndRepeatAnother, Recording::drain);

    assertThat(received.channels()).isEqualTo(RAMP.channels());
    assertThat(received.samples(0)).isEqualTo(RAMP.samples(0));
    assertThat(received.samples(1)).isEqualTo(RAMP.samples(1));
  }

  @Test
  void aPacedStreamMarksAndCountsWhatItLosesAndKeepsTheRestInPlace() {
    AtomicLong counted = new AtomicLong();
    double[] received =
        through(
            Pace.PACED,
            LoopTest::dropOneAndRepeatAnother,
            driver -> {
              double[] samples = Recording.drain(driver).samples(0);
              counted.set(driver.lostFrames());
              return samples;
            });

    assertThat(received).hasSize(FRAMES);
    assertThat(Arrays.stream(received).filter(Double::isNaN).count())
        .isPositive()
        .isEqualTo(counted.get());
    assertThat(IntStream.range(0, FRAMES).filter(n -> !Double.isNaN(received[n])))
        .allMatch(n -> received[n] == n);
  }

  @Test
  void aDeviceThatFallsSilentIsAFaultAndWhatCameBeforeIsKept() {
    Capture capture =
        through(
            Pace.LOCK_STEP,
            (index, frame) -> index == 0 ? List.of(frame) : List.of(),
            driver -> {
              Capture started = new Capture(driver, 10);
              assertThat(Recording.drain(started).frames()).isEqualTo(Wire.MOST_COUNTS / 2);
              return started;
            });

    assertThat(capture.fault().orElseThrow()).hasMessageContaining("no samples for 2 s");
  }

  @Test
  void aDeviceSlowerThanItsStatedRateIsAFault() {
    BiFunction<Integer, byte[], List<byte[]>> slow =
        (index, frame) ->
            List.of(
                Frames.wrap(
                    Wire.encode(
                        new Message.Samples(
                            100 * index, 40_000 * index, java.nio.ShortBuffer.allocate(200)))));

    assertThatThrownBy(() -> through(Pace.PACED, slow, Recording::drain))
        .hasMessageContaining("stamps frame 100 at 0.04 s");
  }

  @Test
  void aSilentPortIsNamed() {
    assertThatThrownBy(() -> new LoopDevice().connect(new MemoryLink(), Pace.PACED))
        .isInstanceOf(RigException.class)
        .hasMessageContaining("is silent");
  }

  @Test
  void theDeviceClockIsFollowedAcrossItsWrap() {
    DeviceClock clock = new DeviceClock(-1000, 5_000_000);

    assertThat(clock.hostNanos(500)).isEqualTo(6_500_000);
    assertThat(clock.hostNanos(Integer.MAX_VALUE)).isEqualTo(6_000_000 + 1000L * Integer.MAX_VALUE);
    assertThat(clock.hostNanos(Integer.MIN_VALUE + 9))
        .isEqualTo(6_010_000 + 1000L * Integer.MAX_VALUE);
  }

  @Test
  void theEmulatorSendsEachFrameWhenItIsDueAndNoSooner() {
    AtomicLong nanos = new AtomicLong();
    MemoryLink host = new MemoryLink();
    Link device = host.otherEnd();
    LoopEmulator emulator = new LoopEmulator(FEED, nanos::get);
    Wire.send(new Message.Start(Pace.PACED), host);
    emulator.serve(device);
    byte[] bytes = new byte[2048];
    assertThat(host.read(bytes, false)).isZero();

    nanos.set(21_000_000);
    emulator.serve(device);
    List<Message> messages = new ArrayList<>();
    new Frames()
        .accept(
            bytes,
            host.read(bytes, false),
            frame -> messages.add(Wire.decode(frame).orElseThrow()));

    Message.Samples samples = (Message.Samples) messages.get(0);
    assertThat(samples.deviceMicros()).isEqualTo(20_000);
    assertThat(samples.counts().limit()).isEqualTo(2 * 6);
  }
}
