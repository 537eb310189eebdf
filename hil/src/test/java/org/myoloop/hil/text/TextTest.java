package org.myoloop.hil.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.myoloop.hil.ScriptedPort.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.EmulatorFixture;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;

class TextTest {
  private static final String DEVICE = "text rate=100Hz";

  private static Recording read(String line) {
    return new ScriptedPort().text("12\n" + line.repeat(3)).readBy(DEVICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void noLineEndAndNoSplitChangesTheSamples(String end) {
    String stream = String.join(end, "5,0.3", "0.12,-0.05", "1 2", "3\t4", "5, 6,", "1e3,+.5", "");
    List<ScriptedPort> scripts =
        new ArrayList<>(List.of(new ScriptedPort().inPiecesOf(1, stream.getBytes(US_ASCII))));
    IntStream.range(1, stream.length())
        .forEach(
            at ->
                scripts.add(
                    new ScriptedPort().text(stream.substring(0, at)).text(stream.substring(at))));

    for (ScriptedPort script : scripts) {
      Recording read = script.readBy(DEVICE);
      assertThat(read.samples(0)).containsExactly(0.12, 1, 3, 5, 1000);
      assertThat(read.samples(1)).containsExactly(-0.05, 2, 4, 6, 0.5);
    }
  }

  @Test
  void labelsNameTheChannelsWithOrWithoutSpaces() {
    assertThat(frame(read("env:312\traw:-14\r\n").select(List.of("raw", "env")), 0))
        .containsExactly(-14, 312);
    assertThat(read("A1: 512\n").samples("A1")).containsExactly(512, 512, 512);
    assertThat(read("Label 1:10\n").samples("Label 1")).containsExactly(10, 10, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "300;7 # ch1 ch2 # 300 7",
        "1,5;-2,25 # ch1 ch2 # 1.5 -2.25",
        "emg=300 force = 7 # emg force # 300 7",
        "load:\t300\tangle:\t7 # load angle # 300 7",
        ">emg:300 # emg # 300",
        ">emg:300|np # emg # 300",
        "load: 300 kg # load # 300",
        "load:300 kg temp:7°C # load temp # 300 7",
        "300mV, 7 N # ch1 ch2 # 300 7",
        "EMG(mV):300|t:7 # EMG(mV) t # 300 7",
        "{\"emg\": 300, \"force\": 7} # emg force # 300 7"
      })
  void eachCommonFormIsRead(String line, String names, String values) {
    Recording read =
        new ScriptedPort().bytes(("\n" + (line + "\r\n").repeat(3)).getBytes(UTF_8)).readBy(DEVICE);

    assertThat(read.channels()).extracting(Channel::name).containsExactly(names.split(" ", -1));
    assertThat(frame(read, 2))
        .containsExactly(
            Arrays.stream(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  private static Recording readAround(String line) {
    return new ScriptedPort()
        .text("\nA banner\n10,20,5\n10,20,5\n10,20,5\n")
        .text(line + "\n30,40,5\n")
        .readBy(DEVICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,nan,3", "1,ovf,3", "1,-inf,3", "1,12abc,3", "1,q2,3", "1,,3"})
  void aBadValueCostsOnlyItsOwnSample(String line) {
    assertThat(frame(readAround(line), 3)).containsExactly(1, Double.NaN, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1,2,3,4", "1,\u00e9\u0001"})
  void aDamagedLineIsALostSample(String line) {
    assertThat(readAround(line).samples(0)).containsExactly(10, 10, 10, Double.NaN, 30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OK",
        "-----",
        "battery:87",
        "Error, 2, 3",
        "12:30:01",
        "3 sensors found",
        "87%",
        "3...",
        "192.168.1.42",
        "0x3F",
        "\u001B[0;33mW (1234) wifi: retry 3\u001B[0m"
      })
  void aLogLineIsNoSampleAndNoLoss(String line) {
    assertThat(readAround(line).samples(0)).containsExactly(10, 10, 10, 30);
  }

  @Test
  void anOpenScaleGivesNewtonsAndItsStampsShowGaps() {
    Recording read =
        new ScriptedPort()
            .text(
                "\r\nReadings:\r\n1234,0.52,lbs,23.50,\r\n1435,1.00,kg,23.50,\r\n1634,-2.00,kg,23.50,\r\n")
            .text(
                "2234,0,kg,\n2234,0,kg,\n2434,0,kg,\n234,9,kg,\n2834,0,kg,\n3034,0,kg,\n3234,0,kg,\n")
            .readBy("text");

    assertThat(read.rateHz()).isEqualTo(5);
    assertThat(
            Arrays.stream(read.samples("force_weight"))
                .map(newtons -> Math.rint(1000 * newtons))
                .toArray())
        .containsExactly(2313, 9807, -19613, Double.NaN, Double.NaN, 0, 0, Double.NaN, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sketch=plotter | 312.4 | 250 | 312",
        "labels=yes rate=50Hz | 5000 | 50 | ch1:1023",
        "sketch=myoware | 0.0001 | 20 | 316",
        "sketch=myoware-voltage | -0.0001 | 50 | 0.10,-0.10,0.10",
        "sketch=openscale | 2.313 | 5 | 2000,0.52,lbs,23.50,"
      })
  void theEmulatorPrintsEachSketchsLinesAtItsRate(
      String settings, double input, int rateHz, String last) {
    List<byte[]> lines = new EmulatorFixture("text " + settings, input).run(2);

    assertThat(lines).hasSize(2 * rateHz);
    assertThat(lines.get(lines.size() - 1)).asString(US_ASCII).isEqualTo(last + "\r\n");
  }

  @Test
  void aRateThatIsNotGivenIsMeasuredThroughJitter() {
    Device device = Device.parse("text rate=192Hz channels=1");
    try (EmulatorConnection connection =
            EmulatorConnection.onVirtualClock(
                new VirtualDevice(
                    () -> device.emulate(EmulatorFixture.steady(512)),
                    115_200,
                    List.of(LinkFault.parse("jitter=3ms")),
                    1));
        Acquisition driver = new TextDevice().connect(connection.open(115_200))) {
      assertThat(driver.rateHz()).isEqualTo(192);
    }
  }
}
