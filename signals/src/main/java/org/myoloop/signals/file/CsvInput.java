package org.myoloop.signals.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;

/**
 * Reads delimited text with one header row. An empty cell means that the channel has no sample at
 * that row's time, so streams of different rates may share a file.
 */
final class CsvInput {
  private static final int SNIFFED_CHARS = 1 << 16;
  private static final double RATE_TOLERANCE = 0.01;

  private final Path file;
  private final OptionalDouble statedRateHz;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Column time;
  private double latestTime = Double.NEGATIVE_INFINITY;

  private CsvInput(Path file, OptionalDouble statedRateHz) {
    this.file = file;
    this.statedRateHz = statedRateHz;
  }

  static RecordingFile read(Path file, OptionalDouble statedRateHz) {
    CsvInput input = new CsvInput(file, statedRateHz);
    try (BufferedReader text = TextFiles.open(file)) {
      input.readTable(text);
    } catch (IOException e) {
      throw TextFiles.cannot("read", file, e);
    } catch (UncheckedIOException | CsvParseException e) {
      throw new InputException("%s cannot be read as CSV: %s.".formatted(file, e.getMessage()), e);
    }
    return new RecordingFile(file, input.traces(), input.warnings);
  }

  private void readTable(BufferedReader text) throws IOException {
    char separator = separatorOf(text);
    CsvReader<CsvRecord> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text);
    for (CsvRecord row : rows) {
      if (row.getFields().stream().allMatch(String::isBlank)) {
        continue;
      }
      if (columns.isEmpty()) {
        readHeader(row, separator != ',');
      } else {
        readRow(row);
      }
    }
  }

  /** Picks the separator that the first line of text uses; a comma may also sit within a name. */
  private char separatorOf(BufferedReader text) throws IOException {
    char[] head = new char[SNIFFED_CHARS];
    text.mark(SNIFFED_CHARS);
    int length = Math.max(0, text.read(head));
    text.reset();
    String header = new String(head, 0, length).strip().lines().findFirst().orElse("");
    if (header.chars().anyMatch(c -> c < ' ' && c != '\t')) {
      throw problem("it is not text. Export the recording as CSV");
    }
    String unquoted = header.replaceAll("\"[^\"]*\"", "");
    return Stream.of('\t', ';', '|').filter(c -> unquoted.indexOf(c) >= 0).findFirst().orElse(',');
  }

  private void readHeader(CsvRecord row, boolean decimalComma) {
    if (row.getFields().stream().allMatch(cell -> cell.isBlank() || Column.isNumber(cell))) {
      throw problem("it has no header. Add a first row of names, such as time_s,emg_FCR_mV");
    }
    Set<String> seen = new HashSet<>();
    for (String cell : row.getFields()) {
      String heading = cell.isBlank() ? "column " + (columns.size() + 1) : cell.strip();
      if (!seen.add(heading)) {
        throw problem("two columns are named '%s'. Rename one".formatted(heading));
      }
      Column column = new Column(heading, decimalComma);
      columns.add(column);
      if (time == null && ColumnName.parse(heading).isTime()) {
        time = column;
      }
    }
  }

  private void readRow(CsvRecord row) {
    long line = row.getStartingLineNumber();
    List<String> cells = row.getFields();
    if (cells.size() < columns.size()
        || !cells.subList(columns.size(), cells.size()).stream().allMatch(String::isBlank)) {
      throw problem(
          "line %d has %d cells, but the header has %d. Mend or remove that line, or any title above the header"
              .formatted(line, cells.size(), columns.size()));
    }
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(cells.get(c), line);
    }
    if (time != null) {
      if (Double.isNaN(time.last())) {
        throw problem(
            time.firstNonNumber().orElse("line %d has no time".formatted(line))
                + ". Every row needs its time, as a plain number");
      }
      if (time.last() < latestTime) {
        throw problem(
            "time runs backwards at line %d. Sort the rows, or split the file there"
                .formatted(line));
      }
      latestTime = time.last();
    }
  }

  private List<Trace> traces() {
    List<Column> signals = new ArrayList<>();
    for (Column column : columns) {
      if (column.numbers() > 0 && column.firstNonNumber().isPresent()) {
        throw problem(column.firstNonNumber().get() + ". Make it a number, or leave it empty");
      }
      if (column.numbers() < 2) {
        warnings.add("%s holds no series of numbers, and is left out.".formatted(column.heading()));
      } else if (!column.equals(time)) {
        signals.add(column);
      }
    }
    if (signals.isEmpty()) {
      throw problem("it holds no samples. It needs a header row, then two or more rows of numbers");
    }
    double[] rowTimes = rowTimesSeconds(signals.get(0).cells().length);
    List<Trace> traces = signals.stream().map(column -> trace(column, rowTimes)).toList();
    checkStatedRate(traces);
    return traces;
  }

  private double[] rowTimesSeconds(int rows) {
    if (time == null) {
      double rateHz =
          statedRateHz.orElseThrow(
              () ->
                  problem("it has no time column. Name one time_s, or give the rate with --rate"));
      return IntStream.range(0, rows).mapToDouble(row -> row / rateHz).toArray();
    }
    Unit unit = ColumnName.parse(time.heading()).unit();
    double[] cells = time.cells();
    // Counting from the first row keeps the digits that an epoch time would swallow.
    return Arrays.stream(cells).map(cell -> unit.toSi(cell - cells[0])).toArray();
  }

  private Trace trace(Column column, double[] rowTimes) {
    double[] cells = column.cells();
    double[] times = rowTimes;
    double[] values = cells;
    if (column.numbers() < cells.length) {
      int[] rows = IntStream.range(0, cells.length).filter(r -> !Double.isNaN(cells[r])).toArray();
      times = Arrays.stream(rows).mapToDouble(row -> rowTimes[row]).toArray();
      values = Arrays.stream(rows).mapToDouble(row -> cells[row]).toArray();
    }
    double rateHz = Trace.rateHz(times);
    if (!Double.isFinite(rateHz)) {
      throw problem(
          ("most samples of %s share their time with another. Save the times with more digits, or"
                  + " remove that column and give --rate")
              .formatted(column.heading()));
    }
    ColumnName name = ColumnName.parse(column.heading());
    return new Trace(
        new Channel(column.heading(), name.role(), name.unit(), rateHz), times, values);
  }

  private void checkStatedRate(List<Trace> traces) {
    double[] ratesHz = traces.stream().mapToDouble(trace -> trace.channel().rateHz()).toArray();
    statedRateHz.ifPresent(
        stated -> {
          if (Arrays.stream(ratesHz).noneMatch(hz -> Math.abs(hz / stated - 1) < RATE_TOLERANCE)) {
            throw problem(
                "its times give %s Hz, not %s Hz. Leave --rate out, or remove the time column"
                    .formatted(Numbers.brief(StatUtils.max(ratesHz)), Numbers.brief(stated)));
          }
        });
  }

  private InputException problem(String what) {
    return new InputException("%s: %s.".formatted(file, what));
  }
}
