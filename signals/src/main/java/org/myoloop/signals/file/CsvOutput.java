package org.myoloop.signals.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.SampleSource;

/** Writes our CSV: one header row, {@code time_s} first, each name ending in its unit. */
public final class CsvOutput {
  /** Enough to tell apart the steps of a 24-bit converter. */
  private static final int SIGNIFICANT_DIGITS = 8;

  private static final int TIME_DECIMALS = 9;
  private static final int BLOCK_FRAMES = 1024;
  private static final double MOMENT_SECONDS = 0.1;

  private CsvOutput() {}

  /** Streams a source to its end, in constant memory. A lost sample becomes an empty cell. */
  public static void write(SampleSource source, Path file) {
    requireCsv(file);
    SafeFile.write(file, out -> write(source, out, () -> {}));
  }

  /**
   * Does the same for samples that cannot be had again. The file is whole at every moment, and
   * lacks no more than a moment's samples. If none come, an earlier file is left as it is.
   */
  public static void writeLive(SampleSource source, Path path) {
    requireCsv(path);
    StringWriter rows = new StringWriter();
    try (GrowingFile file = new GrowingFile(path)) {
      write(
          source,
          rows,
          () -> {
            file.append(rows.toString());
            rows.getBuffer().setLength(0);
          });
    } catch (IOException e) {
      throw TextFiles.cannot("write", path, e);
    }
  }

  private static void requireCsv(Path file) {
    if (!Files.isDirectory(file)
        && file.toString().matches("(?i).*\\.(edf|bdf|sto|mat|wav|xlsx|c3d)")) {
      throw new InputException("Only CSV can be written. Give %s the ending .csv.".formatted(file));
    }
  }

  /** Calls {@code save} whenever another moment's rows are out, and after the last. */
  private static void write(SampleSource source, Writer out, Runnable save) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    List<Channel> channels = source.channels();
    csv.writeRecord(
        Stream.concat(Stream.of("time_s"), channels.stream().map(CsvOutput::heading)).toList());
    Block block = new Block(channels.size(), BLOCK_FRAMES);
    String[] cells = new String[1 + channels.size()];
    long row = 0;
    long savedRows = 0;
    while (source.read(block)) {
      for (int frame = 0; frame < block.frames(); frame++, row++) {
        cells[0] = Numbers.decimals(row / source.rateHz(), TIME_DECIMALS);
        for (int c = 0; c < channels.size(); c++) {
          Channel channel = channels.get(c);
          double value = channel.usualUnit().fromSi(channel.unit().toSi(block.get(frame, c)));
          cells[c + 1] = Double.isNaN(value) ? "" : Numbers.significant(value, SIGNIFICANT_DIGITS);
        }
        csv.writeRecord(cells);
      }
      if (row - savedRows >= MOMENT_SECONDS * source.rateHz()) {
        csv.flush();
        save.run();
        savedRows = row;
      }
    }
    csv.flush();
    if (row > savedRows) {
      save.run();
    }
  }

  private static String heading(Channel channel) {
    return asText(new ColumnName(channel.name(), channel.usualUnit()).heading());
  }

  /** Keeps a spreadsheet from running a name as a formula, by an apostrophe before it. */
  public static String asText(String name) {
    return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
  }
}
