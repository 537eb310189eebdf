package org.myoloop.signals.format.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.format.parse.BinaryFile;
import org.myoloop.signals.format.parse.NumberParser;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/** Reads EDF, EDF+, BDF and BDF+ (Kemp &amp; Olivan 2003). Not thread-safe. */
public final class EdfReader {
  static final int BLOCK_BYTES = 256;

  /** Starts an annotation that marks filled-in samples. The channel's label follows it. */
  static final String MISSING_DATA_PREFIX = "No data in ";

  /** Starts the transducer field when that field holds a name that is too long for the label. */
  static final String FULL_NAME_PREFIX = "Name: ";

  private static final Pattern ANNOTATION =
      Pattern.compile("([+-][\\d.]{1,30})(?:\u0015([\\d.]{1,30}))?\u0014([^\u0014\\x00]*+)\u0014");

  private record Signal(
      String label, ChannelHeading heading, double gain, double offset, int samplesPerRecord) {
    boolean isAnnotations() {
      return label.matches("[EB]DF Annotations");
    }
  }

  private record MissingSpan(double fromSeconds, double seconds) {}

  private final FileContentsBuilder builder;
  private final Map<String, List<MissingSpan>> missingSpans = new HashMap<>();
  private final int sampleBytes;
  private final double recordSeconds;
  private final boolean continuous;
  private final List<Signal> signals;
  private final long declaredRecords;

  private EdfReader(BinaryFile file, FileContentsBuilder builder) throws IOException {
    this.builder = builder;
    ByteBuffer header = file.read(0, BLOCK_BYTES, "its header");
    this.sampleBytes = header.get(0) == '0' ? 2 : 3;
    this.continuous = !BinaryFile.readText(header.position(192), 44).matches("[EB]DF\\+D.*");
    this.declaredRecords =
        (long) parseNumber(BinaryFile.readText(header, 8), "number of records", -1);
    this.recordSeconds = parseNumber(BinaryFile.readText(header, 8), "length of a record", 0);
    int count =
        (int) Math.min(1e6, parseNumber(BinaryFile.readText(header, 4), "number of signals", 1));
    builder.checkSize(count, 0);
    this.signals =
        parseSignals(file.read(BLOCK_BYTES, (long) count * BLOCK_BYTES, "its header"), count);
  }

  public static void read(FileContentsBuilder builder) throws IOException {
    try (BinaryFile file = new BinaryFile(builder)) {
      builder.setOriginSeconds(0);
      new EdfReader(file, builder).readRecords(file);
    }
  }

  private double parseNumber(String text, String what, double min) {
    double value = NumberParser.parse(text);
    if (!(value >= min)) {
      throw builder.error("its header gives '%s' as the %s. Export it again".formatted(text, what));
    }
    return value;
  }

  /**
   * Parses the signal headers, which are stored field by field: all labels, then all transducers,
   * and so on.
   */
  private List<Signal> parseSignals(ByteBuffer header, int count) {
    List<List<String>> fields =
        IntStream.of(16, 80, 8, 8, 8, 8, 8, 80, 8)
            .mapToObj(
                width ->
                    IntStream.range(0, count)
                        .mapToObj(s -> BinaryFile.readText(header, width))
                        .toList())
            .toList();
    return IntStream.range(0, count)
        .mapToObj(s -> parseSignal(s, fields.stream().map(field -> field.get(s)).toList()))
        .toList();
  }

  private Signal parseSignal(int index, List<String> fields) {
    String label = fields.get(0);
    String name =
        fields.get(1).startsWith(FULL_NAME_PREFIX)
            ? fields.get(1).substring(FULL_NAME_PREFIX.length())
            : label;
    double[] limits =
        fields.subList(3, 7).stream()
            .mapToDouble(text -> parseNumber(text, "range of " + label, -Double.MAX_VALUE))
            .toArray();
    double gain = (limits[1] - limits[0]) / (limits[3] - limits[2]);
    Signal signal =
        new Signal(
            label,
            ChannelHeading.of(name.isBlank() ? "channel " + (index + 1) : name, fields.get(2)),
            gain,
            limits[0] - gain * limits[2],
            (int) parseNumber(fields.get(8), "samples in a record of " + label, 0));
    if (!signal.isAnnotations() && !(Double.isFinite(gain) && gain != 0)) {
      throw builder.error(
          "its header gives %s an empty range, so its scale is unknown. Export it again"
              .formatted(label));
    }
    return signal;
  }

  private void readRecords(BinaryFile file) throws IOException {
    long start = (1L + signals.size()) * BLOCK_BYTES;
    long samplesPerRecord = signals.stream().mapToLong(Signal::samplesPerRecord).sum();
    long recordBytes = Math.max(1, samplesPerRecord * sampleBytes);
    long recordsPresent = (file.size() - start) / recordBytes;
    if (recordsPresent < declaredRecords) {
      throw builder.truncationError(
          file.size(),
          "after %d of its %d records, at %s"
              .formatted(
                  recordsPresent,
                  declaredRecords,
                  Unit.SECOND.format(recordsPresent * recordSeconds)));
    }
    // An interrupted recorder leaves the record count at -1.
    long records = declaredRecords < 0 ? recordsPresent : declaredRecords;
    if (start + records * recordBytes < file.size()) {
      builder.warn(
          "the %d bytes after record %d were not read"
              .formatted(file.size() - start - records * recordBytes, records));
    }
    builder.checkBufferedSize((double) records * samplesPerRecord);
    builder.checkSize(0, (double) records);
    double[] onsetsSeconds = new double[(int) records];
    List<SampleBuffer> values = signals.stream().map(signal -> new SampleBuffer()).toList();
    for (int r = 0; r < records; r++) {
      ByteBuffer record = file.read(start + r * recordBytes, recordBytes, "a record");
      onsetsSeconds[r] = Double.NaN;
      for (int s = 0; s < signals.size(); s++) {
        Signal signal = signals.get(s);
        if (signal.isAnnotations()) {
          double onset = readAnnotations(record, signal.samplesPerRecord() * sampleBytes);
          onsetsSeconds[r] = Double.isNaN(onsetsSeconds[r]) ? onset : onsetsSeconds[r];
          continue;
        }
        for (int i = 0; i < signal.samplesPerRecord(); i++) {
          int count = sampleBytes == 2 ? record.getShort() : record.getChar() | record.get() << 16;
          values.get(s).add(signal.offset() + signal.gain() * count);
        }
      }
      if (!continuous
          && !(onsetsSeconds[r] >= (r == 0 ? 0 : onsetsSeconds[r - 1] + 0.999 * recordSeconds))) {
        throw builder.error(
            "record %d has no time, or an earlier one than the last. Export it again"
                .formatted(r + 1));
      }
    }
    IntStream.range(0, signals.size())
        .filter(s -> !signals.get(s).isAnnotations())
        .forEach(s -> addChannel(signals.get(s), values.get(s).finish(), onsetsSeconds));
  }

  /**
   * Collects the spans of missing data, and returns the first onset, which is the record's start
   * time.
   */
  private double readAnnotations(ByteBuffer record, int length) {
    Matcher found = ANNOTATION.matcher(ISO_8859_1.decode(record.slice(record.position(), length)));
    record.position(record.position() + length);
    double first = Double.NaN;
    while (found.find()) {
      double onset = NumberParser.parse(found.group(1));
      first = Double.isNaN(first) ? onset : first;
      if (found.group(3).startsWith(MISSING_DATA_PREFIX) && found.group(2) != null) {
        missingSpans
            .computeIfAbsent(
                found.group(3).substring(MISSING_DATA_PREFIX.length()), label -> new ArrayList<>())
            .add(new MissingSpan(onset, NumberParser.parse(found.group(2))));
      }
    }
    return first;
  }

  private void addChannel(Signal signal, Samples values, double[] onsetsSeconds) {
    int samplesPerRecord = signal.samplesPerRecord();
    double rateHz = samplesPerRecord / recordSeconds;
    BitSet missing = new BitSet();
    for (MissingSpan span :
        continuous
            ? missingSpans.getOrDefault(signal.label(), List.of())
            : List.<MissingSpan>of()) {
      int from =
          (int) Math.max(0, Math.min(values.count(), Math.rint(span.fromSeconds() * rateHz)));
      missing.set(
          from,
          (int)
              Math.max(from, Math.min(values.count(), from + Math.rint(span.seconds() * rateHz))));
    }
    builder.addChannel(
        signal.heading(),
        continuous
            ? SampleTimes.regular(0, rateHz, values.count())
            : SampleTimes.fromFunction(
                i ->
                    onsetsSeconds[i / samplesPerRecord]
                        - onsetsSeconds[0]
                        + i % samplesPerRecord / rateHz,
                values.count(),
                rateHz),
        new Samples(values.count(), i -> missing.get(i) ? Double.NaN : values.get(i)));
  }
}
