package org.myoloop.signals.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.signals.Numbers;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Tests exports that state their rates, names or units in ways of their own. Each is synthetic, in
 * its vendor's layout.
 */
class LabExportsTest {
  @TempDir Path folder;

  private RecordingFile read(String name, byte[] bytes, double... rateHz) throws IOException {
    return RecordingFile.read(
        Files.write(folder.resolve(name), bytes), Arrays.stream(rateHz).findFirst());
  }

  private RecordingFile read(String text, double... rateHz) throws IOException {
    return read("a.txt", text.getBytes(UTF_8), rateHz);
  }

  private RecordingFile read(MatFile variables) throws IOException {
    Mat5.writeToFile(variables, folder.resolve("a.mat").toFile());
    return RecordingFile.read(folder.resolve("a.mat"), OptionalDouble.empty());
  }

  private static List<String> channels(RecordingFile file) {
    return file.traces().stream()
        .map(
            trace ->
                "%s|%s|%s|%s|%d"
                    .formatted(
                        trace.channel().name(),
                        trace.unitText(),
                        trace.channel().role().label(),
                        Numbers.significant(trace.channel().rateHz(), 6),
                        trace.samples()))
        .toList();
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static Matrix matrix(
      int rows, int columns, ToDoubleBiFunction<Integer, Integer> element) {
    Matrix matrix = Mat5.newMatrix(rows, columns);
    IntStream.range(0, rows * columns)
        .forEach(i -> matrix.setDouble(i, element.applyAsDouble(i % rows, i / rows)));
    return matrix;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EMG 1 (2000Hz)|",
        "EMG 1 2000 Hz|",
        "emg_2kHz|",
        "EMG (mV; 2 kHz)|mV",
        "EMG [mV] @ 2000 S/s|mV",
        "EMG (mV) fs=2000|mV",
        "EMG 1 - 2000 Hz|"
      })
  void aHeadingGivesItsRate(String heading, String unit) throws IOException {
    RecordingFile file =
        read(heading + ",angle (100 Hz)\n" + rows(100, i -> i + "," + (i < 5 ? i : "")));

    assertThat(channels(file))
        .containsExactly(
            heading + "|" + Objects.toString(unit, "") + "|emg|2000|100",
            "angle (100 Hz)||angle|100|5");
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"EMG (5 - 500 Hz)", "emg_20-450Hz", "EMG notch 50 Hz", "force LP 6Hz"})
  void aFilterIsNoRate(String heading) {
    assertThatThrownBy(() -> read(heading + "\n1\n2\n4\n")).hasMessageContaining("--rate");
  }

  @Test
  void aFrequencyInTheNameOfAFullColumnYieldsToTheGivenRate() throws IOException {
    assertThat(channels(read("emg,force_10Hz\n" + rows(50, i -> i + "," + i), 1000)))
        .containsExactly("emg||emg|1000|50", "force_10Hz||force|1000|50");
  }

  @Test
  void aSlowColumnKeepsItsRateBesideATimeColumnOrPaddedWithZeros() throws IOException {
    assertThat(
            channels(
                    read(
                        "time_s,emg,acc (100 Hz)\n"
                            + rows(100, i -> i / 1000.0 + "," + i + "," + (i < 10 ? i : ""))))
                .get(1))
        .endsWith("|100|10");
    assertThat(
            channels(
                    read(
                        "emg (1000 Hz),acc (100 Hz)\n"
                            + rows(100, i -> i + "," + (i < 10 ? i : 0))))
                .get(1))
        .endsWith("|100|10");
  }

  @Test
  void discoversRoundedRatesAreMadeExact() throws IOException {
    assertThat(
            channels(
                read(
                    "Application:, Trigno Discover\nEMG 1 (1926Hz), ACC X (74Hz), \n"
                        + rows(52, i -> i + ".5" + (i < 2 ? ", 0." + i : "")))))
        .containsExactly("EMG 1 (1926Hz)||emg|1925.93|52", "ACC X (74Hz)||other|74.0741|2");
  }

  @Test
  void columnsThatEndApartAreNeverGivenOneRateInSilence() throws IOException {
    assertThat(read(rows(40, i -> 7 * i + "\t" + (i < 4 ? i : "")), 1000).warnings())
        .singleElement()
        .asString()
        .contains("column 1 has 40 rows, column 2 has 4 rows");
    assertThat(
            read("time_s,emg,knee\n" + rows(40, i -> i / 1000.0 + "," + i + "," + (i < 4 ? i : "")))
                .warnings())
        .singleElement()
        .asString()
        .contains("knee has 4 rows");
    assertThat(read("emg (1000 Hz),knee (50 Hz)\n" + rows(40, i -> i + "," + i)).warnings())
        .singleElement()
        .asString()
        .contains("wrong rate");
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of(
            "BTS ASCII format\nType: \tEmg tracks\nMeasure unit: \tmV\n\n Frame\tTime\tSoleus\t\n0\t0.000\t1.5\t\n1\t0.001\t2.5\t\n2\t0.002\t-1.0",
            "Soleus|mV|emg|1000|3"),
        Arguments.of(
            "\"sep=\t\"\nS1_TimestampSync_Unix_CAL\tS1_EMG_CH1_CAL\t\nms\tmV\t\n1.7E12\t1.5\t\n1.700000000002E12\t2.5\t\n1.700000000004E12\t-1\t\n",
            "S1_EMG_CH1_CAL|mV|emg|500|3"),
        Arguments.of(
            "NO_OF_SAMPLES\t3\nFREQUENCY\t1500\nCHANNEL_NAMES\tEMG_TA\nFP_GAIN\n1.5\n2.5\n-1\n",
            "EMG_TA||emg|1500|3"),
        Arguments.of(
            "CHANNEL_NAMES\tEMG_TA\nCHANNEL_UNITS\tmV\nCHANNEL_FREQUENCIES\t2000\nFP_GAIN\n1.5\n2.5\n-1\n",
            "EMG_TA|mV|emg|2000|3"),
        Arguments.of(
            "Devices\n2000\n,,EMG16 - Voltage\nFrame,Sub Frame,TA\n,,V\n1,0,1.5\n1,1,2.5\n1,2,-1\n",
            "TA|V|emg|2000|3"),
        Arguments.of(
            "[DEFINITIONS]\nSamplingFreq=2000.0\n\n[SOURCE NAMES]\nSoleus\n\n[UNITS]\nuV\n\n[MARKERS]\n\t1.0\n\t2.0\n\n[DATA]\n\t1.5\n\t2.5\n\t-1\n",
            "Soleus|uV|emg|2000|3"),
        Arguments.of(
            "09:30:00.000 -> emg: 1.5 mV\n09:30:00.010 -> emg: 2.5 mV\n09:30:00.020 -> emg: -1 mV\n",
            "emg (mV)|mV|emg|100|3"),
        Arguments.of(
            "09:30:00.000\u00A0-> 1.5\n09:30:00.010 -> 2.5\n09:30:00.020 -> -1\n",
            "column 1||other|100|3"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void whatATableStatesIsUsed(String text, String channel) throws IOException {
    RecordingFile file = read(text);

    assertThat(channels(file)).containsExactly(channel);
    assertThat(file.traces().get(0).values()).containsExactly(1.5, 2.5, -1);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void shimmersStatusIsNoEmgAndItsOwnUnitsAreARowOfUnits() throws IOException {
    RecordingFile file =
        read(
            "S_Timestamp_Unix_CAL,S_Accel_X_CAL,S_Accel_Y_CAL,S_ECG_EMG_Status1_CAL,S_EMG_CH1_24BIT_CAL\n"
                + "ms,m/(s^2),m/(s^2),no_units,mV\n"
                + rows(8, i -> 2 * i + ",0.1,9.8,128," + i));

    assertThat(channels(file))
        .filteredOn(channel -> channel.contains("|emg|"))
        .containsExactly("S_EMG_CH1_24BIT_CAL|mV|emg|500|8");
  }

  @Test
  void aLowRateIsFlaggedInATableWithNoHeader() throws IOException {
    assertThat(SignalQuality.warnings(read(rows(40, i -> i % 7 + "," + i % 5), 200).traces()))
        .anyMatch(warning -> warning.contains("200 Hz"));
  }

  @Test
  void labChartsCountsAreScaled() throws IOException {
    RecordingFile file =
        read(
            Mat5.newMatFile()
                .addArray("data", matrix(1, 3, (r, c) -> 3198 + c))
                .addArray("titles", Mat5.newString("EMG"))
                .addArray("datastart", Mat5.newScalar(1))
                .addArray("dataend", Mat5.newScalar(3))
                .addArray("samplerate", Mat5.newScalar(2000))
                .addArray("scaleoffset", Mat5.newScalar(2))
                .addArray("scaleunits", Mat5.newScalar(0.25)));

    assertThat(file.traces().get(0).values()).containsExactly(800, 800.25, 800.5);
  }

  @Test
  void aMonitorsLinesAreJoinedAndItsBannerIsCounted() throws IOException {
    RecordingFile file = read("Ready\n" + rows(8, i -> "emg:" + i + "\nforce:" + 2 * i), 250);

    assertThat(channels(file)).containsExactly("emg||emg|250|8", "force||force|250|8");
    assertThat(file.warnings()).singleElement().asString().contains("1 of its lines");
  }

  @Test
  void aColumnOfNotesIsNamed() throws IOException {
    assertThat(read("time_s,emg,comment\n0,1,\n0.001,2,slipped\n0.002,3,\n").warnings())
        .containsExactly("a.txt: the text under comment was left out.");
  }

  @Test
  void burstsAreEvenedOutAndASilenceStaysAGap() throws IOException {
    RecordingFile file =
        read(
            "time_ms,emg\n"
                + rows(2000, i -> 20 * (i / 4) + 3 * (i / 4 % 5) + (i < 1000 ? 0 : 800) + "," + i));

    assertThat(file.traces().get(0).channel().rateHz()).isCloseTo(200, within(0.1));
    assertThat(file.traces().get(0).gaps()).isEqualTo(1);
    assertThat(file.traces().get(0).longestGapSeconds()).isCloseTo(0.805, within(0.01));
    assertThat(file.warnings()).singleElement().asString().contains("bursts");
  }

  @Test
  void burstsWhoseRateChangesAreRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "time_ms,emg\n"
                        + rows(2000, i -> 20 * (i / 4) + 20 * Math.max(0, i / 4 - 250) + "," + i),
                    200))
        .hasMessageContaining("fit no even rate");
  }

  @Test
  void paddingIsCutButASilentChannelIsNot() throws IOException {
    RecordingFile file =
        read(
            Mat5.newMatFile()
                .addArray("Fs", matrix(3, 1, (r, c) -> r == 0 ? 2000 : 400))
                .addArray(
                    "Data", matrix(3, 100, (r, c) -> r == 0 || (r == 1 && c < 20) ? c + 1 : 0)));

    assertThat(file.traces()).extracting(Trace::samples).containsExactly(100, 20, 20);
  }

  @Test
  void biopacGivesItsInterval() throws IOException {
    assertThat(
            channels(
                read(
                    Mat5.newMatFile()
                        .addArray("data", matrix(20, 1, (r, c) -> r))
                        .addArray("labels", Mat5.newString("EMG100C"))
                        .addArray("units", Mat5.newString("Volts"))
                        .addArray("isi", Mat5.newScalar(0.5))
                        .addArray("isi_units", Mat5.newString("ms")))))
        .containsExactly("EMG100C|V|emg|2000|20");
  }

  @Test
  void otBioelettronicaDescribesItsColumns() throws IOException {
    assertThat(
            channels(
                read(
                    Mat5.newMatFile()
                        .addArray("Data", Mat5.newCell(1, 1).set(0, matrix(20, 2, (r, c) -> r)))
                        .addArray("SamplingFrequency", Mat5.newScalar(2048))
                        .addArray(
                            "Description",
                            Mat5.newCell(2, 1)
                                .set(0, Mat5.newString("Soleus (1)[uV]"))
                                .set(1, Mat5.newString("AUX 1[mV]"))))))
        .containsExactly("Soleus (1)|uV|emg|2048|20", "AUX 1|mV|other|2048|20");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matLevel4IsReadInEitherByteOrder(boolean bigEndian) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(61).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int machine = bigEndian ? 1000 : 0;
    IntStream.of(machine, 1, 1, 0, 3).forEach(bytes::putInt);
    bytes.put("fs\0".getBytes(UTF_8)).putDouble(800);
    IntStream.of(machine + 30, 3, 1, 0, 4).forEach(bytes::putInt);
    bytes
        .put("emg\0".getBytes(UTF_8))
        .putShort((short) 1)
        .putShort((short) -300)
        .putShort((short) 7);

    RecordingFile file = read("a.mat", bytes.array());

    assertThat(channels(file)).containsExactly("emg||emg|800|3");
    assertThat(file.traces().get(0).values()).containsExactly(1, -300, 7);
    assertThatThrownBy(() -> read("b.mat", Arrays.copyOf(bytes.array(), 59)))
        .hasMessageContaining("cut short");
  }

  /** Each holds the counts 110, −90, a missing one and 10. */
  @ParameterizedTest
  @CsvSource({
    "16,6E00A6FF00800A00",
    "61,006EFFA68000000A",
    "160,6E80A67F00000A80",
    "80,EE26008A",
    "212,6EF0A600080A",
    "24,6E0000A6FFFF0000800A0000",
    "32,6E000000A6FFFFFF000000800A000000"
  })
  void wfdbIsReadFromEitherOfItsFiles(int format, String hex) throws IOException {
    Files.writeString(
        folder.resolve("r.hea"),
        "# made up\nr 1 500 4\nr.dat " + format + " 50(10)/uV 12 0 110 0 0 EMG left\n");

    RecordingFile file = read("r.dat", HexFormat.of().parseHex(hex));

    assertThat(file.traces().get(0).channel().name()).isEqualTo("EMG left");
    assertThat(file.traces().get(0).unitText()).isEqualTo("uV");
    assertThat(
            RecordingFile.read(folder.resolve("r.hea"), OptionalDouble.empty())
                .traces()
                .get(0)
                .values())
        .containsExactly(2, -2, 0);
  }

  @Test
  void wfdbSignalsShareAFileAtTheirOwnRatesAndAreChecked() throws IOException {
    Files.writeString(
        folder.resolve("r.hea"),
        "r 2 100 2\nr.dat 80x2 1/mV 8 0 1 12 0 emg\nr.dat 80 1/N 8 0 3 5 0 grip\n");

    RecordingFile file = read("r.dat", HexFormat.of().parseHex("818283848586"));

    assertThat(channels(file)).containsExactly("emg|mV|emg|200|4", "grip|N|force|100|2");
    assertThat(file.traces().get(0).values()).containsExactly(1, 2, 4, 5);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("grip do not match their checksum");
  }

  @Test
  void aWfdbHeaderReadsOnlyFilesBesideIt() {
    assertThatThrownBy(() -> read("r.hea", "r 1 100 2\n../r.dat 16\n".getBytes(UTF_8)))
        .hasMessageContaining("not beside it");
  }

  @ParameterizedTest
  @CsvSource({
    "a.acq,00002D000000,AcqKnowledge",
    "a.hpf,0010000000,Delsys File Utility",
    "a.bin,5844463A01,pyxdf"
  })
  void aKnownFormatThatIsNotReadIsNamed(String name, String hex, String remedy) {
    assertThatThrownBy(() -> read(name, HexFormat.of().parseHex(hex))).hasMessageContaining(remedy);
  }
}
