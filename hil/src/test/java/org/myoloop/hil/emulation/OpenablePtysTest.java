package org.myoloop.hil.emulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Recording;

class OpenablePtysTest {
  @Test
  void aPtyThatTheSerialLibraryRefusesGivesWayToTheInMemoryLink() {
    Pty pty = mock(Pty.class);
    OpenablePtys ptys =
        new OpenablePtys(
            baud -> Optional.of(pty),
            (path, baud) -> {
              throw new RigException("system error 25");
            });
    Device device = Device.parse("loop channels=1 pace=lock-step");

    try (EmulatorConnection connection =
        new RealTimeEmulation(
            new VirtualDevice(() -> device.emulate(EmulatorFixture.steady(0.005)), 0, List.of(), 1),
            ptys,
            new RealTimeEmulation.Listener() {})) {
      Recording read = Timed.record(device.connect(connection.open(device.baud())), 0.1);

      assertThat(read.get(99, 0)).isCloseTo(0.005, within(1e-6));
      assertThat(connection.description()).contains("in-memory link");
      verify(pty).close();
    }
  }
}
