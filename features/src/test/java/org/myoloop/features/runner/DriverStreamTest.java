package org.myoloop.features.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.check.DriverUnderTest;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.HostWatched;

class DriverStreamTest {
  private static final List<Path> CAPTURES = List.of(Path.of("001-cyton.capture"));
  private static final HostStalls STARVED = new HostStalls(0.3, 0.3, 1);

  private static DriverTestResult streamed(LinkFault... faults) {
    Device device = Device.parse("cyton", Device.all());
    return DriverTestResult.run(
        device,
        device.lineBaud(),
        List.of(faults),
        1,
        2,
        EmulatorConnection::onVirtualClock,
        DriverUnderTest.builtIn(CaptureDirectory.NONE));
  }

  private static DriverStream starvedThenQuiet(DriverTestResult first, DriverTestResult repeat) {
    return DriverStream.repeatable(
        new HostWatched<>(first, STARVED),
        CAPTURES,
        () -> new HostWatched<>(repeat, HostStalls.NONE));
  }

  @Test
  void aRepeatGivesTheDelaysAndDoesNotHideTheFirstStreamsLosses() {
    DriverTestResult sound = streamed();
    DriverStream stream =
        starvedThenQuiet(
            streamed(LinkFault.parse("stall=200ms@1s"), LinkFault.parse("drop-frames=10%")), sound);

    assertThat(stream.delays().get().result()).isSameAs(sound.delays());
    assertThat(stream.result().deliveredShare()).isLessThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unplug@1.9s", "corrupt-bytes=0.1%", "drop-frames=30%"})
  void aRepeatThatGoesWorseThanTheFirstStreamGivesNoDelays(String fault) {
    DriverStream stream =
        starvedThenQuiet(
            streamed(LinkFault.parse("stall=200ms@1s")), streamed(LinkFault.parse(fault)));

    assertThatThrownBy(stream.delays()::get).hasMessageContaining("timed again");
  }
}
