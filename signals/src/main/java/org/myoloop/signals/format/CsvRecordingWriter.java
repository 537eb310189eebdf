package org.myoloop.signals.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.file.AppendOnlyFile;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.text.TableNumberFormat;

/** Writes myoloop's CSV: one header row, {@code time_s} first, each name ending in its unit. */
public final class CsvRecordingWriter {

  private static final double SAME_TIME_SECONDS = 1e-6;
  private static final int BLOCK_FRAMES = 1024;
  private static final double FLUSH_INTERVAL_SECONDS = 0.1;

  private CsvRecordingWriter() {}

  /** Streams a source to its end, in constant memory. A lost sample becomes an empty cell. */
  static void write(SampleSource source, List<LabelColumn> labels, Path file) {
    AtomicFile.write(file, out -> write(source, labels, out, () -> {}));
  }

  /**
   * Streams samples that cannot be recorded again. The file is valid at all times, and is at most
   * one flush interval behind. If no samples arrive, an existing file is left unchanged.
   */
  static void writeLive(SampleSource source, List<LabelColumn> labels, Path path) {
    StringWriter rows = new StringWriter();
    try (AppendOnlyFile file = new AppendOnlyFile(path)) {
      write(
          source,
          labels,
          rows,
          () -> {
            file.append(rows.toString());
            rows.getBuffer().setLength(0);
          });
    } catch (IOException e) {
      throw TextFiles.accessError("write", path, e);
    }
  }

  /**
   * Writes one row for each sample time. A channel with no sample at that time gets an empty cell.
   */
  static void write(List<ChannelData> channels, Path file) {
    AtomicFile.write(
        file,
        out -> {
          CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
          csv.writeRecord(header(channels.stream().map(ChannelData::heading)));
          int[] next = new int[channels.size()];
          IntToDoubleFunction nextTime =
              c ->
                  next[c] < channels.get(c).samples()
                      ? channels.get(c).times().secondsAt(next[c])
                      : Double.POSITIVE_INFINITY;
          String[] cells = new String[1 + channels.size()];
          while (true) {
            double seconds =
                IntStream.range(0, next.length).mapToDouble(nextTime).min().orElseThrow();
            if (seconds == Double.POSITIVE_INFINITY) {
              break;
            }
            cells[0] = TableNumberFormat.time(seconds);
            for (int c = 0; c < next.length; c++) {
              cells[c + 1] =
                  nextTime.applyAsDouble(c) - seconds < SAME_TIME_SECONDS
                      ? TableNumberFormat.value(channels.get(c).value(next[c]++))
                      : "";
            }
            csv.writeRecord(cells);
          }
          csv.flush();
        });
  }

  private static List<String> header(Stream<ChannelHeading> headings) {
    return Stream.concat(
            Stream.of("time_s"),
            headings.map(ChannelHeading::exportName).map(CsvRecordingWriter::escapeFormula))
        .toList();
  }

  /** Calls {@code onFlush} after each flush interval of rows, and after the last row. */
  private static void write(
      SampleSource source, List<LabelColumn> labels, Writer out, Runnable onFlush)
      throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    List<Channel> channels = source.channels();
    csv.writeRecord(
        header(
            Stream.concat(
                channels.stream().map(ChannelHeading::of),
                labels.stream().map(column -> ChannelHeading.of(column.name())))));
    Block block = new Block(channels.size(), BLOCK_FRAMES);
    String[] cells = new String[1 + channels.size() + labels.size()];
    long row = 0;
    long flushedRows = 0;
    while (source.read(block)) {
      for (int frame = 0; frame < block.frames(); frame++, row++) {
        cells[0] = TableNumberFormat.time(row / source.rateHz());
        for (int c = 0; c < channels.size(); c++) {
          Channel channel = channels.get(c);
          double value = channel.displayUnit().fromSi(channel.unit().toSi(block.get(frame, c)));
          cells[c + 1] = Double.isNaN(value) ? "" : TableNumberFormat.value(value);
        }
        for (int c = 0; c < labels.size(); c++) {
          cells[1 + channels.size() + c] =
              escapeFormula(labels.get(c).atSeconds().apply(row / source.rateHz()));
        }
        csv.writeRecord(cells);
      }
      if (row - flushedRows >= FLUSH_INTERVAL_SECONDS * source.rateHz()) {
        csv.flush();
        onFlush.run();
        flushedRows = row;
      }
    }
    csv.flush();
    if (row > flushedRows) {
      onFlush.run();
    }
  }

  /** Prefixes an apostrophe to text that a spreadsheet would otherwise run as a formula. */
  public static String escapeFormula(String name) {
    return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
  }
}
