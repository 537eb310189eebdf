package org.myoloop.hil.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.hil.wiring.ChannelMapping;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.Toml;

class RigFileTest {
  private static final String HEADER = "format_version = 1\nsubject = \"person\"\n[[ports]]\n";
  private static final String CYTON = HEADER + "device = \"cyton\"\npath = \"COM3\"\n";

  @TempDir Path folder;

  private Rig open(String text) throws IOException {
    return RigFile.open(
        Files.writeString(folder.resolve("rig.toml"), text),
        new RigRegistry()::signals,
        org.mockito.Mockito.mock(HumanOperator.class),
        CaptureDirectory.NONE,
        SittingChoice.under(folder));
  }

  static Stream<Arguments> wrongFiles() {
    return Stream.of(
        Arguments.of("format_version = 3", "format_version = 2"),
        Arguments.of("format_version = 1", "Say who is in the rig"),
        Arguments.of(HEADER + "device = \"cyton\"", "never guessed"),
        Arguments.of(CYTON + "usb_serial = \"A1\"", "exactly one of"),
        Arguments.of(CYTON + "bauds = 9600", "Did you mean 'baud'"),
        Arguments.of(CYTON + "settings = { gain = 5 }", "one of [1, 2, 4"),
        Arguments.of(HEADER + "device = \"text\"\npath = \"COM3\"", "does not state its rate"),
        Arguments.of(CYTON.replace("person", "virtual"), "over loop"),
        Arguments.of(
            CYTON + "channels = [{ source = \"a\", role = \"torque\", scale = \"2 mV\" }]",
            "needs a unit of torque"),
        Arguments.of(
            CYTON
                + "channels = [{ source = \"a\", role = \"torque\" }, { source = \"b\", role = \"torque\" }]",
            "More than one channel is named 'torque_flexion'"));
  }

  @ParameterizedTest
  @MethodSource("wrongFiles")
  void aWrongFileIsRefusedWithItsRemedy(String text, String advice) {
    assertThatThrownBy(() -> open(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rig.toml", advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "delay = 'short'|delay|20 ms",
        "delay = '20 parsecs'|delay|20 ms",
        "delay = '3 mm'|delay|unit of time",
        "baud = 'fast'|baud|numbers bare",
        "settings = { gain = 7 }|gain|24",
        "channels = [{ source = 'ch1', role = 'torque', scale = 'big one' }]|scale|Nm per",
        "channels = [{ source = 'ch1', role = 'emg', offset = '1/2' }]|offset|512"
      })
  void aBadValueIsRefusedWithItsKeyItsLineAndItsKindOfUnit(String line, String key, String advice) {
    assertThatThrownBy(() -> open(CYTON + line))
        .hasMessageContainingAll("line %d, %s: ".formatted(CYTON.lines().count() + 1, key), advice)
        .hasMessageNotContaining("5 mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "source = 'ch9'|source|ch1",
        "source = 'ch1'|source|needs a scale",
        "source = 'ch1', scale = '1 Nm per 2 mm'|scale|follows 'per'",
        "source = 'ch1', scale = '1 Nm per 1 mV', offset = '3 mm'|offset|unit of voltage",
        "source = 'ch1', scale = '1 Nm per 1 mV', valid = '1 mm..2 mm'|valid|unit of voltage"
      })
  void aValueThatOnlyTheOpenDeviceRefusesHasItsLineToo(String entry, String key, String advice)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rig.toml"),
            CYTON + "channels = [{ role = 'torque', %s }]".formatted(entry));
    RigPortOpener ports =
        new RigPortOpener(file, Toml.readFile(file, RigFile.class).ports(), CaptureDirectory.NONE);

    assertThatThrownBy(
            () ->
                ports.wiring(
                    ports.first(), List.of(new Channel("ch1", Role.EMG, Unit.MICROVOLT, 250))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line %d, %s: ".formatted(CYTON.lines().count() + 1, key), advice);
  }

  @Test
  void aKeyOnSeveralLinesIsGivenWithEach() {
    String channel = "[[ports.channels]]\nsource = 'ch1'\nrole = 'emg'\nname = ['%s']\n";
    long first = CYTON.lines().count() + 4;

    assertThatThrownBy(() -> open(CYTON + channel.formatted("a") + channel.formatted("b")))
        .hasMessageContaining("line %d or %d, name: ".formatted(first, first + 4));
  }

  @Test
  void aFileOfTheFirstVersionOpensAndTheReportCallsItAnOutsidePort() throws IOException {
    Rig rig =
        open(
            CYTON
                + "settings = { analog = true }\n[[ports]]\ndevice = \"text\"\nusb_serial = \"A1\"\nsettings = { sketch = \"openscale\" }\ndelay = \"200 ms\"");

    assertThat(rig.kind().label()).isEqualTo("outside port");
    assertThat(rig.description())
        .contains("cyton analog=yes device on 'COM3' at 115200 baud", "A1 at 9600 baud");
  }

  @Test
  void aScaleAndAnOffsetTurnADevicesValuesIntoSignals() {
    List<Channel> deviceChannels =
        List.of(
            new Channel("A4", Role.OTHER, Unit.VOLT, 1),
            new Channel("ch1", Role.OTHER, Unit.NONE, 1));

    assertThat(
            new RigChannelConfig("A4", "angle", null, "90 deg per 500 mV", "2.5 V", null, null)
                .lead(deviceChannels)
                .toSignal(3))
        .isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(
            new RigChannelConfig("ch1", "emg", "FCR", "5 mV per 1000 counts", "512", null, null)
                .lead(deviceChannels)
                .toSignal(312))
        .isCloseTo(-1e-3, within(1e-12));
    assertThatThrownBy(
            () ->
                new RigChannelConfig("ch1", "torque", null, null, null, null, null)
                    .lead(deviceChannels))
        .hasMessageContaining("needs a scale");
  }

  @ParameterizedTest
  @ValueSource(strings = {"64000..104000", "-1..1 Nm"})
  void aValidRangeIsOfReadingsOrOfTheSignal(String valid) {
    ChannelMapping lead =
        new RigChannelConfig("ch1", "torque", null, "-1 Nm per 20000 counts", "84000", valid, null)
            .lead(List.of(new Channel("ch1", Role.OTHER, Unit.NONE, 1)));

    assertThat(lead.toSignal(94_000)).isEqualTo(-0.5);
    assertThat(lead.toSignal(104_001)).isNaN();
    assertThat(lead.toSignal(63_999)).isNaN();
  }

  @Test
  void aUnitThatASketchPrintsIsTakenIntoAccount() {
    assertThat(
            new RigChannelConfig("a", "angle", null, "90 deg per 1 V", "500 mV", null, null)
                .lead(List.of(new Channel("a", Role.OTHER, Unit.MILLIVOLT, 1)))
                .toSignal(1500))
        .isCloseTo(Math.PI / 2, within(1e-12));
  }
}
