package org.myoloop.signals.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.edf.EdfWriter;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.format.model.SizeLimits;
import org.myoloop.signals.format.text.StoWriter;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/**
 * Writes recordings in the format of the file's extension: .edf, .bdf, .sto or .mot, and otherwise
 * CSV. Each method passes its warnings to {@code notes}.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class RecordingOutput {
  private static final int BLOCK_FRAMES = 1024;

  private RecordingOutput() {}

  /** Writes a source to its end. It need not fit in memory. */
  public static void write(SampleSource source, Path file, Consumer<String> notes) {
    write(source, List.of(), file, notes);
  }

  /** Writes a source to its end, with columns of labels after its channels. */
  @API(status = API.Status.INTERNAL)
  public static void write(
      SampleSource source, List<LabelColumn> labels, Path file, Consumer<String> notes) {
    if (isCsv(file)) {
      CsvRecordingWriter.write(source, labels, file);
      return;
    }
    List<Samples> columns = drain(source);
    int frames = columns.get(0).count();
    double rateHz = source.rateHz();
    SampleTimes times = SampleTimes.regular(0, rateHz, frames);
    FileContentsBuilder builder = new FileContentsBuilder(file, OptionalDouble.empty());
    for (int c = 0; c < columns.size(); c++) {
      Channel channel = source.channels().get(c);
      builder.addChannel(
          ChannelHeading.of(channel),
          times,
          columns.get(c).map(value -> channel.displayUnit().fromSi(channel.unit().toSi(value))));
    }
    for (LabelColumn column : labels) {
      SampleBuffer codes = new SampleBuffer();
      IntStream.range(0, frames).forEach(frame -> codes.add(column.codeAt(frame / rateHz)));
      builder.addChannel(ChannelHeading.of(column.name()), times, codes.finish());
      notes.accept(column.describeCodes());
    }
    RecordingFile recording = new RecordingFile(builder.build());
    recording.warnings().forEach(notes);
    write(recording, file, notes);
  }

  /**
   * Writes a file's channels in their own units and, where the format allows, at their own rates.
   */
  public static void write(RecordingFile recording, Path file, Consumer<String> notes) {
    List<ChannelData> channels = recording.contents().channels();
    if (isCsv(file)) {
      CsvRecordingWriter.write(channels, file);
      return;
    }
    double spanSeconds =
        channels.stream().mapToDouble(ChannelData::endSeconds).max().orElseThrow()
            - channels.stream().mapToDouble(ChannelData::startSeconds).min().orElseThrow();
    double fastestHz =
        channels.stream().mapToDouble(data -> data.times().rateHz()).max().orElseThrow();
    SizeLimits.checkFrames(file, spanSeconds * fastestHz);
    SizeLimits.checkBuffered(file, spanSeconds * Math.max(1, fastestHz) * channels.size());
    switch (extension(file)) {
      case "edf" -> EdfWriter.write(channels, file, 2, notes);
      case "bdf" -> EdfWriter.write(channels, file, 3, notes);
      default -> StoWriter.write(channels, file, notes);
    }
  }

  /**
   * Writes samples that cannot be recorded again, such as those of a live device. They are appended
   * to a CSV file that is valid at all times. For another format, that file is a temporary one
   * beside the output, and is converted and removed at the end.
   */
  public static void writeLive(SampleSource source, Path file, Consumer<String> notes) {
    if (isCsv(file)) {
      CsvRecordingWriter.writeLive(source, List.of(), file);
      return;
    }
    Path temporaryCsv = file.resolveSibling(file.getFileName() + ".csv");
    if (Files.exists(temporaryCsv)) {
      throw new InputException(
          "%s exists, and may hold a recording that was cut off. Convert it or remove it first."
              .formatted(temporaryCsv));
    }
    CsvRecordingWriter.writeLive(source, List.of(), temporaryCsv);
    if (Files.exists(temporaryCsv)) {
      RecordingFile recording = RecordingFile.read(temporaryCsv, OptionalDouble.empty());
      recording.warnings().forEach(notes);
      write(recording, file, notes);
      try {
        Files.delete(temporaryCsv);
      } catch (IOException e) {
        throw TextFiles.accessError("remove", temporaryCsv, e);
      }
    }
  }

  /** Appends live samples to a CSV file, with columns of labels after the channels. */
  @API(status = API.Status.INTERNAL)
  public static void writeLiveCsv(SampleSource source, List<LabelColumn> labels, Path file) {
    CsvRecordingWriter.writeLive(source, labels, file);
  }

  /** These formats begin with the length or the range of the samples, so all must be seen first. */
  private static List<Samples> drain(SampleSource source) {
    List<SampleBuffer> columns =
        source.channels().stream().map(channel -> new SampleBuffer()).toList();
    Block block = new Block(columns.size(), BLOCK_FRAMES);
    while (source.read(block)) {
      for (int c = 0; c < columns.size(); c++) {
        for (int frame = 0; frame < block.frames(); frame++) {
          columns.get(c).add(block.get(frame, c));
        }
      }
    }
    return columns.stream().map(SampleBuffer::finish).toList();
  }

  private static String extension(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst(".*\\.|.*", "");
  }

  /** Returns whether to write CSV, and throws for a format that can only be read. */
  private static boolean isCsv(Path file) {
    if (!Files.isDirectory(file) && extension(file).matches("mat|wav|xlsx?|c3d|lvm|json|h5")) {
      throw new InputException(
          "%s cannot be written in that format. Give it the ending .csv, .edf, .bdf or .sto."
              .formatted(file));
    }
    return Files.isDirectory(file) || !extension(file).matches("edf|bdf|sto|mot");
  }
}
