package org.myoloop.signals.format.wfdb;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.format.parse.BinaryFile;
import org.myoloop.signals.format.parse.NumberParser;

/** Reads a WFDB record of one segment: a header of text, and the signal files beside it. */
public final class WfdbReader {
  private static final Pattern RECORD =
      Pattern.compile(
          "[\\w.-]*[\\w](/\\d+)?[ \\t]+(\\d{1,9})(?:[ \\t]+([\\d.eE+]+)\\S*(?:[ \\t]+(\\d{1,15})(?:[ \\t].*)?)?)?");
  private static final Pattern FIRST_SIGNAL = Pattern.compile("\\S+\\.(dat|mat)[ \\t]+\\d.*");
  private static final double DEFAULT_RATE_HZ = 250;

  private final FileContentsBuilder builder;
  private final double frameRateHz;

  /** Zero if the header leaves it to the files' lengths. */
  private final long statedFrames;

  private WfdbReader(Matcher recordLine, FileContentsBuilder builder) {
    this.builder = builder;
    this.frameRateHz =
        recordLine.group(3) == null ? DEFAULT_RATE_HZ : NumberParser.parse(recordLine.group(3));
    this.statedFrames = Long.parseLong(requireNonNullElse(recordLine.group(4), "0"));
  }

  /** Returns the header of the record that a file belongs to, given the file's first characters. */
  public static Optional<Path> headerOf(Path file, String head) {
    String name = String.valueOf(file.getFileName());
    List<String> lines = linesOf(head);
    if (name.endsWith(".hea")
        || (lines.size() > 1
            && RECORD.matcher(lines.get(0)).matches()
            && FIRST_SIGNAL.matcher(lines.get(1)).matches())) {
      return Optional.of(file);
    }
    return Optional.of(file.resolveSibling(name.replaceFirst("\\.dat$", ".hea")))
        .filter(header -> name.endsWith(".dat") && Files.isRegularFile(header));
  }

  private static List<String> linesOf(String header) {
    return header
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  public static void read(Path header, FileContentsBuilder builder) throws IOException {
    List<String> lines = linesOf(TextFiles.read(header));
    Matcher recordLine = RECORD.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!recordLine.matches()) {
      throw builder.error("its WFDB header does not begin like 'name 2 1000 5000'. Copy it again");
    }
    if (recordLine.group(1) != null) {
      throw builder.error(
          "it is a WFDB record of several segments. Give the header of one segment");
    }
    int count = Integer.parseInt(recordLine.group(2));
    builder.checkSize(count, 0);
    if (lines.size() <= count) {
      throw builder.error(
          "its WFDB header describes %d of its %d signals. Copy it again"
              .formatted(lines.size() - 1, count));
    }
    Map<String, List<WfdbSignal>> byFile =
        IntStream.range(0, count)
            .mapToObj(
                s ->
                    WfdbSignal.parse(lines.get(s + 1), s)
                        .orElseThrow(
                            () ->
                                builder.error(
                                    "'%.60s' does not describe a WFDB signal. Copy the header again"
                                        .formatted(lines.get(s + 1)))))
            .collect(
                Collectors.groupingBy(
                    WfdbSignal::fileName, LinkedHashMap::new, Collectors.toList()));
    WfdbReader reader = new WfdbReader(recordLine, builder);
    for (Map.Entry<String, List<WfdbSignal>> entry : byFile.entrySet()) {
      String name = entry.getKey();
      if (!name.matches("[\\w.+-]+") || !Files.isRegularFile(header.resolveSibling(name))) {
        throw builder.error(
            "its samples are in %s, which is not beside it. Put both in one folder"
                .formatted(name));
      }
      reader.readSignals(header.resolveSibling(name), entry.getValue());
    }
  }

  /** The signals of one file take turns, and share its format and offset. */
  private void readSignals(Path path, List<WfdbSignal> signals) throws IOException {
    WfdbSignal first = signals.get(0);
    WfdbFormat format =
        WfdbFormat.withCode(first.format())
            .orElseThrow(
                () ->
                    builder.error(
                        "it is in WFDB's format %d, which is not read. Convert it to format 16 with xform"
                            .formatted(first.format())));
    int frameSamples = signals.stream().mapToInt(WfdbSignal::samplesPerFrame).sum();
    try (BinaryFile file = new BinaryFile(new FileContentsBuilder(path, OptionalDouble.empty()))) {
      long frames =
          statedFrames > 0
              ? statedFrames
              : Math.max(0, file.size() - first.offsetBytes())
                  * Byte.SIZE
                  / format.bits()
                  / frameSamples;
      builder.checkSize(0, (double) frames * frameSamples);
      ByteBuffer bytes =
          file.read(
              first.offsetBytes(),
              (frames * frameSamples * format.bits() + 7) / Byte.SIZE,
              "its samples");
      int place = 0;
      for (WfdbSignal signal : signals) {
        int start = place;
        int each = signal.samplesPerFrame();
        addChannel(
            signal,
            format,
            IntStream.range(0, (int) frames * each)
                .map(i -> format.sample(bytes, i / each * frameSamples + start + i % each))
                .toArray());
        place += each;
      }
    }
  }

  private void addChannel(WfdbSignal signal, WfdbFormat format, int[] counts) {
    if (statedFrames > 0
        && signal.checksum().stream()
            .anyMatch(sum -> sum != 0 && (short) sum != (short) Arrays.stream(counts).sum())) {
      builder.warn(
          "the samples of %s do not match their checksum, and may be damaged"
              .formatted(signal.heading().name()));
    }
    double[] values =
        Arrays.stream(counts)
            .skip((long) signal.skewFrames() * signal.samplesPerFrame())
            .mapToDouble(
                count ->
                    count == format.missingValue()
                        ? Double.NaN
                        : (count - signal.baseline()) / signal.gain())
            .toArray();
    builder.addChannel(
        signal.heading(),
        SampleTimes.regular(0, frameRateHz * signal.samplesPerFrame(), values.length),
        values);
  }
}
