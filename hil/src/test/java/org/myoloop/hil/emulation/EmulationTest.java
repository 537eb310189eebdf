package org.myoloop.hil.emulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.check.DriverUnderTest;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.UnpluggedException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

class EmulationTest {
  private static DriverTestResult run(String device, int baud, long seed, String... faults) {
    return DriverTestResult.run(
        Device.parse(device),
        baud,
        Stream.of(faults).map(LinkFault::parse).toList(),
        seed,
        2,
        EmulatorConnection::onVirtualClock,
        DriverUnderTest.builtIn(CaptureDirectory.NONE));
  }

  @Test
  void aSeedFixesTheFaultsAndAnotherFaultDoesNotMoveThem() {
    long lost = run("loop", 0, 1, "drop-frames=10%").health().lostFrames();

    assertThat(lost)
        .isBetween(160L, 240L)
        .isEqualTo(run("loop", 0, 1, "delay=1ms", "drop-frames=10%").health().lostFrames());
    assertThat(run("loop", 0, 2, "drop-frames=10%").health().lostFrames()).isNotEqualTo(lost);
  }

  /** A frame of 32 channels is 78 bytes, of which 500000 baud carries 641 a second. */
  @Test
  void aLineCarriesNoMoreThanItsBaudRate() {
    assertThat(run("loop channels=32 rate=2000Hz", 500_000, 1).deliveredShare())
        .isCloseTo(0.32, within(0.01));
    assertThat(run("loop channels=32 rate=2000Hz", 0, 1).deliveredShare()).isEqualTo(1);
  }

  @Test
  void aLossThatTheCounterHidesIsFoundEvenAtTheVeryEnd() {
    assertThat(run("bitalino", 0, 1, "drop-frames=16@1.9s").health().unaccountedFrames())
        .isEqualTo(16);
    assertThat(run("bitalino", 115_200, 1, "stall=300ms@1.8s").health().unaccountedFrames())
        .isZero();
  }

  @Test
  void aFaultThatIsNeverTriggeredIsAnError() {
    assertThatThrownBy(() -> run("cyton", 0, 1, "stall=1s@9s"))
        .hasMessageContaining("stall fault never occurred");
  }

  @ParameterizedTest
  @CsvSource({
    "drop-byte=1%, Did you mean 'drop-bytes'",
    "drop-bytes, like drop-bytes=0.1%",
    "drop-bytes=0.1, a share in %",
    "unplug, like unplug@5s",
    "delay=20, a unit of time",
    "skew=1%@2s, like skew=1%",
    "drop-frames=200%, from 0 % to 100 %"
  })
  void aWrongFaultSaysHowToWriteIt(String spec, String advice) {
    assertThatThrownBy(() -> LinkFault.parse(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 200})
  void aStallOfTheEmulatorSkipsNeitherAnUnpluggingNorTheFramesBeforeIt(long overrunMillis) {
    Device device = Device.parse("bitalino");
    VirtualDevice virtual =
        new VirtualDevice(
            () -> device.emulate(EmulatorFixture.steady(new double[6])),
            115_200,
            List.of(LinkFault.parse("unplug@200ms"), LinkFault.parse("replug@210ms")),
            1);
    AtomicLong lastSentNanos = new AtomicLong();
    RealTimeEmulation.Listener stalling =
        new RealTimeEmulation.Listener() {
          @Override
          public void toHost(byte[] bytes, long nanos) {
            lastSentNanos.set(nanos);
            long leftNanos = virtual.unplugNanos(nanos) - nanos;
            if (leftNanos > 0 && leftNanos < 100_000_000) {
              LockSupport.parkNanos(leftNanos + overrunMillis * 1_000_000);
            }
          }
        };

    try (EmulatorConnection connection =
            new RealTimeEmulation(virtual, baud -> Optional.empty(), stalling);
        Timed samples = new Timed(device.connect(connection.open(115_200)), 3)) {
      assertThat(Recording.drain(samples).seconds()).isBetween(0.15, 0.21);
      assertThat(samples.fault()).containsInstanceOf(UnpluggedException.class);
      assertThat(connection.unpluggedNanos()).isGreaterThanOrEqualTo(lastSentNanos.get());
      assertThat(connection.awaitReplug()).isTrue();
    }
  }

  @Test
  void aHostIsNotToldOfARepluggingThatIsAlreadyOver() throws InterruptedException {
    Device device = Device.parse("bitalino");
    List<LinkFault> faults =
        Stream.of("unplug@200ms", "replug@220ms", "unplug@240ms").map(LinkFault::parse).toList();
    CountDownLatch ended = new CountDownLatch(1);
    RealTimeEmulation.Listener listener =
        new RealTimeEmulation.Listener() {
          @Override
          public void ended() {
            ended.countDown();
          }
        };

    try (EmulatorConnection connection =
        new RealTimeEmulation(
            new VirtualDevice(
                () -> device.emulate(EmulatorFixture.steady(new double[6])), 115_200, faults, 1),
            baud -> Optional.empty(),
            listener)) {
      hasDataUntilUnplugged(device, connection);
      assertThat(ended.await(30, TimeUnit.SECONDS)).isTrue();

      assertThat(connection.awaitReplug()).isFalse();
    }
  }

  @Test
  @Tag("slow")
  void twentyReplugsEachBringDataAndLeakNoThreadOrDescriptor() {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "descriptors are counted on Linux");
    List<LinkFault> faults = new ArrayList<>(List.of(LinkFault.parse("unplug@550ms")));
    for (int i = 1; i <= 20; i++) {
      faults.add(LinkFault.parse("replug@" + 600 * i + "ms"));
      faults.add(LinkFault.parse("unplug@" + (600 * i + 550) + "ms"));
    }
    List<Long> resourceCounts = new ArrayList<>();

    HostWatched<Integer> withData =
        HostWatched.once(() -> connectionsWithData(faults, resourceCounts));

    // A quarter of a second of the host's stalls can cost one connection its data.
    int excused = Math.min(4, (int) (withData.stalls().totalSeconds() / 0.25));
    assertThat(withData.result()).isBetween(21 - excused, 21);
    int connections = resourceCounts.size();
    assertThat(Collections.min(resourceCounts.subList(connections - 4, connections)))
        .isLessThanOrEqualTo(Collections.max(resourceCounts.subList(0, 4)));
  }

  /** Connects after each plugging, and then counts the process's threads and descriptors. */
  private static int connectionsWithData(List<LinkFault> faults, List<Long> resourceCounts) {
    Device device = Device.parse("bitalino");
    int withData = 0;
    try (EmulatorConnection connection =
        EmulatorConnection.onWallClock(
            new VirtualDevice(
                () -> device.emulate(EmulatorFixture.steady(new double[6])), 115_200, faults, 1))) {
      do {
        withData += hasDataUntilUnplugged(device, connection) ? 1 : 0;
        resourceCounts.add(
            Objects.requireNonNull(new File("/proc/self/fd").list()).length
                + (long) Thread.activeCount());
      } while (connection.awaitReplug());
    }
    return withData;
  }

  private static boolean hasDataUntilUnplugged(Device device, EmulatorConnection connection) {
    try (Timed samples = new Timed(device.connect(connection.open(115_200)), 60)) {
      boolean hasData = Recording.drain(samples).frames() > 0;
      assertThat(samples.fault().orElseThrow()).isInstanceOf(UnpluggedException.class);
      return hasData;
    } catch (RigException unpluggedWhileConnecting) {
      return false;
    }
  }
}
