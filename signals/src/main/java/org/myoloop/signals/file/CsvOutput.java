package org.myoloop.signals.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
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

  private CsvOutput() {}

  /** Streams a source to its end, in constant memory. A lost sample becomes an empty cell. */
  public static void write(SampleSource source, Path file) {
    if (!Files.isDirectory(file)
        && file.toString().matches("(?i).*\\.(edf|bdf|sto|mat|wav|xlsx|c3d)")) {
      throw new InputException("Only CSV can be written. Give %s the ending .csv.".formatted(file));
    }
    SafeFile.write(file, out -> write(source, out));
  }

  private static void write(SampleSource source, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    List<Channel> channels = source.channels();
    csv.writeRecord(
        Stream.concat(Stream.of("time_s"), channels.stream().map(CsvOutput::heading)).toList());
    Block block = new Block(channels.size(), BLOCK_FRAMES);
    String[] cells = new String[1 + channels.size()];
    long row = 0;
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
    }
    csv.flush();
  }

  private static String heading(Channel channel) {
    String heading = new ColumnName(channel.name(), channel.usualUnit()).heading();
    // A spreadsheet would run such a name as a formula; the apostrophe keeps it text.
    return "=+-@\t\r".indexOf(heading.charAt(0)) >= 0 ? "'" + heading : heading;
  }
}
