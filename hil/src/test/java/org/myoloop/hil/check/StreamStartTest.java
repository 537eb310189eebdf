package org.myoloop.hil.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;

class StreamStartTest {
  /** Runs our driver, and throws away its first frames without saying so. */
  private static DriverTestResult skipping(int frames, String spec, String... faults) {
    return DriverTestResult.run(
        Device.parse(spec),
        0,
        Stream.of(faults).map(LinkFault::parse).toList(),
        1,
        2,
        EmulatorConnection::onVirtualClock,
        (connection, device) -> {
          Acquisition driver =
              DriverUnderTest.builtIn(CaptureDirectory.NONE).connect(connection, device);
          Block one = new Block(driver.channels().size(), 1);
          for (int i = 0; i < frames; i++) {
            driver.read(one);
          }
          return driver;
        });
  }

  @Test
  void theFirstFramesOfADeviceThatWaitsMustAllBeDelivered() {
    assertThat(skipping(0, "cyton").deliveredShare()).isEqualTo(1);
    assertThat(skipping(1, "cyton").deliveredShare()).isLessThan(1);
    assertThat(skipping(50, "cyton").deliveredShare()).isLessThan(0.92);
    assertThat(skipping(50, "cyton").miscountedFrames()).isEqualTo(50);
  }

  @Test
  void thoseOfOneThatStreamsByItselfMayBeMissed() {
    assertThat(skipping(1000, "spikerbox channels=4").deliveredShare()).isEqualTo(1);
  }

  @Test
  void butThenAnEarlyFaultHasTestedNothing() {
    assertThatThrownBy(() -> skipping(1000, "spikerbox channels=4", "drop-frames=5@0.1s"))
        .isInstanceOf(RigException.class)
        .hasMessageContaining("nothing was tested");
  }

  @Test
  void norHasOneAmongTheFewFramesThatADriverMayNeedToResynchronise() {
    assertThatThrownBy(() -> skipping(0, "cyton", "drop-frames=5@0s"))
        .isInstanceOf(RigException.class)
        .hasMessageContaining("nothing was tested");
  }
}
