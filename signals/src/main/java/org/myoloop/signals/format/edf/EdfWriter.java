package org.myoloop.signals.format.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.format.model.ChannelData;

/**
 * Writes EDF+ or BDF+, each channel at its own rate and over its own range. The format has no
 * missing samples and only whole records, so gaps and the end are filled, and annotated as such.
 */
public final class EdfWriter {
  private static final int NUMBER_CHARS = 8;
  private static final int LABEL_CHARS = 16;

  /** EDF recommends at most 61 440 bytes in a record, annotations included. */
  private static final int ADVISED_RECORD_BYTES = 60_000;

  private static final int MAX_RECORD_SECONDS = 30;

  private record Signal(
      ChannelData data,
      String label,
      int samplesPerRecord,
      String physicalMin,
      String physicalMax) {}

  private final List<Signal> signals = new ArrayList<>();
  private final List<StringBuilder> annotations = new ArrayList<>();
  private final int sampleBytes;
  private final double startSeconds;
  private final double recordSeconds;

  private EdfWriter(List<ChannelData> channels, int sampleBytes, Consumer<String> notes) {
    this.sampleBytes = sampleBytes;
    this.startSeconds =
        channels.stream().mapToDouble(ChannelData::startSeconds).min().orElseThrow();
    double slowestHz =
        channels.stream().mapToDouble(data -> data.times().rateHz()).min().orElseThrow();
    double bytesPerSecond =
        sampleBytes * channels.stream().mapToDouble(data -> data.times().rateHz()).sum();
    this.recordSeconds =
        DoubleStream.concat(
                DoubleStream.of(1, 0.5, 0.1, 0.01, 0.001)
                    .filter(seconds -> seconds * bytesPerSecond <= ADVISED_RECORD_BYTES)
                    .filter(
                        seconds ->
                            channels.stream()
                                .allMatch(
                                    data ->
                                        isPositiveInteger(
                                            data.samples() / (seconds * data.times().rateHz())))),
                DoubleStream.concat(
                    DoubleStream.of(1),
                    IntStream.rangeClosed(1, (int) Math.min(1e5, MAX_RECORD_SECONDS * slowestHz))
                        .mapToDouble(
                            n ->
                                Double.parseDouble(
                                    formatNumber(n / slowestHz, RoundingMode.HALF_EVEN)))))
            .filter(
                seconds ->
                    channels.stream()
                        .allMatch(data -> isPositiveInteger(seconds * data.times().rateHz())))
            .findFirst()
            .orElse(1);
    channels.forEach(data -> addSignal(data, notes));
    int records =
        signals.stream()
            .mapToInt(s -> (endIndex(s) + s.samplesPerRecord() - 1) / s.samplesPerRecord())
            .max()
            .orElseThrow();
    for (int r = 0; r < records; r++) {
      annotations.add(
          new StringBuilder("+" + Numbers.decimals(r * recordSeconds, 7) + "\u0014\u0014\0"));
    }
    signals.forEach(this::annotateMissing);
  }

  /** Writes EDF+ if {@code sampleBytes} is 2, and BDF+ if it is 3. */
  public static void write(
      List<ChannelData> channels, Path file, int sampleBytes, Consumer<String> notes) {
    AtomicFile.writeBytes(file, new EdfWriter(channels, sampleBytes, notes)::writeTo);
  }

  private static boolean isPositiveInteger(double count) {
    return count > 0.5 && Math.abs(count - Math.rint(count)) < 1e-6 * count;
  }

  private void addSignal(ChannelData data, Consumer<String> notes) {
    double exact = recordSeconds * data.times().rateHz();
    int samplesPerRecord = (int) (isPositiveInteger(exact) ? Math.rint(exact) : Math.ceil(exact));
    if (!isPositiveInteger(exact)) {
      notes.accept(
          "%s was resampled to %s, which fits the file's records."
              .formatted(
                  data.heading().name(), Unit.HERTZ.format(samplesPerRecord / recordSeconds)));
    }
    String fullLabel = field(data.heading().exportStem(), LABEL_CHARS).strip();
    String label =
        signals.stream().anyMatch(other -> other.label().equals(fullLabel))
            ? field(fullLabel, LABEL_CHARS - 6).strip() + " #" + (signals.size() + 1)
            : fullLabel;
    DoubleSummaryStatistics range = data.summary();
    double min = range.getMin();
    double max = range.getMax();
    signals.add(
        new Signal(
            data,
            label,
            samplesPerRecord,
            formatNumber(min, RoundingMode.FLOOR),
            formatNumber(
                max > min ? max : min + Math.max(1, Math.abs(min)), RoundingMode.CEILING)));
  }

  /** Formats a number to fit a header field of eight characters. */
  private static String formatNumber(double value, RoundingMode rounding) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return Stream.concat(
            IntStream.of(6, 5, 4, 3, 2, 1, 0)
                .mapToObj(
                    places ->
                        exact.setScale(places, rounding).stripTrailingZeros().toPlainString()),
            IntStream.of(3, 2, 1)
                .mapToObj(digits -> exact.round(new MathContext(digits, rounding)).toString()))
        .filter(text -> text.length() <= NUMBER_CHARS)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the index on a signal's output grid that is nearest to one of its samples. */
  private int gridIndex(Signal signal, int sample) {
    return (int)
        Math.round(
            (signal.data().times().secondsAt(sample) - startSeconds)
                * signal.samplesPerRecord()
                / recordSeconds);
  }

  private int endIndex(Signal signal) {
    return gridIndex(signal, signal.data().samples() - 1) + 1;
  }

  private void annotateMissing(Signal signal) {
    annotateMissing(signal, 0, gridIndex(signal, 0));
    signal
        .data()
        .times()
        .samplesAfterGaps()
        .forEach(
            after ->
                annotateMissing(
                    signal, gridIndex(signal, after - 1) + 1, gridIndex(signal, after)));
    annotateMissing(signal, endIndex(signal), annotations.size() * signal.samplesPerRecord());
  }

  private void annotateMissing(Signal signal, int from, int to) {
    double period = recordSeconds / signal.samplesPerRecord();
    if (to > from) {
      annotations
          .get(from / signal.samplesPerRecord())
          .append(
              "+%s\u0015%s\u0014%s\u0014\0"
                  .formatted(
                      Numbers.decimals(from * period, 7),
                      Numbers.decimals((to - from) * period, 7),
                      EdfReader.MISSING_DATA_PREFIX + signal.label()));
    }
  }

  private static String field(Object value, int width) {
    String ascii =
        Normalizer.normalize(value.toString(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "_");
    return (ascii + " ".repeat(width)).substring(0, width);
  }

  private int maxCount() {
    return (1 << (8 * sampleBytes - 1)) - 1;
  }

  /** Builds the header. The start date is unknown, so it is the earliest that the format allows. */
  private String header(int annotationSamples) {
    String kind = sampleBytes == 2 ? "EDF" : "BDF";
    StringBuilder text =
        new StringBuilder(sampleBytes == 2 ? field(0, 8) : "\u00FFBIOSEMI")
            .append(field("X X X X", 80))
            .append(field("Startdate X X X myoloop", 80))
            .append("01.01.8500.00.00")
            .append(field((signals.size() + 2) * EdfReader.BLOCK_BYTES, 8))
            .append(field(kind + "+C", 44))
            .append(field(annotations.size(), 8))
            .append(field(formatNumber(recordSeconds, RoundingMode.HALF_EVEN), 8))
            .append(field(signals.size() + 1, 4));
    appendField(text, LABEL_CHARS, Signal::label, kind + " Annotations");
    appendField(
        text,
        80,
        s ->
            s.label().equals(s.data().heading().exportStem())
                ? ""
                : EdfReader.FULL_NAME_PREFIX + s.data().heading().exportStem(),
        "");
    appendField(text, 8, s -> s.data().unitText(), "");
    appendField(text, 8, Signal::physicalMin, -1);
    appendField(text, 8, Signal::physicalMax, 1);
    appendField(text, 8, s -> -maxCount() - 1, -maxCount() - 1);
    appendField(text, 8, s -> maxCount(), maxCount());
    appendField(text, 80, s -> "", "");
    appendField(text, 8, Signal::samplesPerRecord, annotationSamples);
    appendField(text, 32, s -> "", "");
    return text.toString();
  }

  private void appendField(
      StringBuilder text, int width, Function<Signal, Object> ofSignal, Object ofAnnotations) {
    signals.forEach(signal -> text.append(field(ofSignal.apply(signal), width)));
    text.append(field(ofAnnotations, width));
  }

  private void writeTo(OutputStream out) throws IOException {
    int annotationSamples =
        annotations.stream().mapToInt(StringBuilder::length).max().orElseThrow() / sampleBytes + 1;
    out.write(header(annotationSamples).getBytes(ISO_8859_1));

    for (int r = 0; r < annotations.size(); r++) {
      for (Signal signal : signals) {
        int[] counts = counts(signal, r);
        byte[] bytes = new byte[counts.length * sampleBytes];
        for (int b = 0; b < bytes.length; b++) {
          bytes[b] = (byte) (counts[b / sampleBytes] >> (8 * (b % sampleBytes)));
        }
        out.write(bytes);
      }
      out.write(
          Arrays.copyOf(
              annotations.get(r).toString().getBytes(ISO_8859_1), annotationSamples * sampleBytes));
    }
  }

  /**
   * Returns a signal's digital values in one record. A channel that starts between two grid points
   * is shifted to the nearer one, so that its values need no interpolation.
   */
  private int[] counts(Signal signal, int record) {
    double rateHz = signal.samplesPerRecord() / recordSeconds;
    double min = Double.parseDouble(signal.physicalMin());
    double countsPerUnit =
        (2.0 * maxCount() + 1) / (Double.parseDouble(signal.physicalMax()) - min);
    double gridHz =
        Math.abs(rateHz / signal.data().times().rateHz() - 1) < 1e-6
            ? signal.data().times().rateHz()
            : rateHz;
    return Arrays.stream(
            signal
                .data()
                .interpolateOnGrid(
                    signal.data().startSeconds() - gridIndex(signal, 0) / gridHz,
                    gridHz,
                    record * signal.samplesPerRecord(),
                    (record + 1) * signal.samplesPerRecord()))
        .mapToInt(value -> (int) Math.round((value - min) * countsPerUnit) - maxCount() - 1)
        .toArray();
  }
}
