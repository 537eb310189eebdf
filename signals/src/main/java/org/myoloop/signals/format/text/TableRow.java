package org.myoloop.signals.format.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.format.model.SizeLimits;
import org.myoloop.signals.format.parse.NumberParser;

/** One line of a table, split into trimmed cells. Cells past its end are blank. Immutable. */
final class TableRow {
  /**
   * Enough for the maximum number of channels, each with its own time column. Later cells are
   * dropped.
   */
  static final int MAX_CELLS = 2 * SizeLimits.MAX_CHANNELS + 64;

  private final long lineNumber;
  private final String rawLine;
  private final String text;
  private final int[] bounds;
  private final int size;

  private TableRow(long lineNumber, String rawLine, String text, int[] bounds, int size) {
    this.lineNumber = lineNumber;
    this.rawLine = rawLine;
    this.text = text;
    this.bounds = bounds;
    this.size = size;
  }

  /** Splits a line at a separator. A space stands for any run of spaces. */
  static TableRow split(long lineNumber, String rawLine, char separator) {
    if (rawLine.indexOf('"') >= 0) {
      return of(lineNumber, rawLine, unquote(rawLine, separator));
    }
    int[] bounds = new int[32];
    int size = 0;
    for (int from = 0; from <= rawLine.length() && size <= MAX_CELLS; ) {
      int found = rawLine.indexOf(separator, from);
      int end = found < 0 ? rawLine.length() : found;
      int to = end;
      while (from < to && isSpace(rawLine.charAt(from))) {
        from++;
      }
      while (from < to && isSpace(rawLine.charAt(to - 1))) {
        to--;
      }
      if (from < to || separator != ' ') {
        bounds = 2 * size == bounds.length ? Arrays.copyOf(bounds, 4 * size) : bounds;
        bounds[2 * size] = from;
        bounds[2 * size++ + 1] = to;
      }
      from = end + 1;
    }
    return new TableRow(lineNumber, rawLine, rawLine, bounds, size);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
  }

  private static List<String> unquote(String rawLine, char separator) {
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .trimWhitespacesAroundQuotes(true)
          .ofSingleCsvRecord(rawLine)
          .getFields()
          .stream()
          .filter(cell -> separator != ' ' || !cell.isEmpty())
          .toList();
    } catch (CsvParseException strayQuote) {
      return List.of(rawLine.split(Pattern.quote(String.valueOf(separator)), MAX_CELLS + 1));
    }
  }

  static TableRow of(long lineNumber, String rawLine, List<String> cells) {
    int size = Math.min(cells.size(), MAX_CELLS + 1);
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[2 * size];
    for (int c = 0; c < size; c++) {
      bounds[2 * c] = text.length();
      bounds[2 * c + 1] =
          text.append(cells.get(c).replace('\u00A0', ' ').replace('\n', ' ').strip()).length();
    }
    return new TableRow(lineNumber, rawLine, text.toString(), bounds, size);
  }

  long lineNumber() {
    return lineNumber;
  }

  /** Returns the line as it was before splitting. */
  String rawLine() {
    return rawLine;
  }

  int size() {
    return size;
  }

  String cell(int column) {
    return column < size ? text.substring(bounds[2 * column], bounds[2 * column + 1]) : "";
  }

  Stream<String> cells() {
    return IntStream.range(0, size).mapToObj(this::cell);
  }

  boolean isBlank(int column) {
    return column >= size || bounds[2 * column] == bounds[2 * column + 1];
  }

  /** Counts the cells up to the last that is neither blank nor a comment. */
  int width() {
    int width = size;
    while (width > 0 && (isBlank(width - 1) || (isComment(width - 1) && width > 1))) {
      width--;
    }
    return width;
  }

  boolean isComment(int column) {
    return !isBlank(column)
        && "#%".indexOf(text.charAt(bounds[2 * column])) >= 0
        && !cell(column).matches("#[A-Z/0]+[!?]?");
  }

  /** Returns a cell's number, or NaN. */
  double number(int column, NumberParser parser) {
    return isBlank(column)
        ? Double.NaN
        : parser.parse(text, bounds[2 * column], bounds[2 * column + 1]);
  }

  /** Returns whether a cell is a number or a time of day. */
  boolean isValue(int column) {
    return !Double.isNaN(number(column, new NumberParser()))
        || !Double.isNaN(NumberParser.clockSeconds(cell(column)));
  }

  int valueCount() {
    return (int) IntStream.range(0, size).filter(this::isValue).count();
  }

  /** Returns the cells of a row such as "Title= a b" but for the first. */
  List<String> cellsAfterKey() {
    return cells().limit(width()).skip(1).toList();
  }

  /**
   * Returns the nearest cell at or left of a column that is not blank, as a heading over several
   * columns is written.
   */
  String spanningCell(int column) {
    return IntStream.iterate(column, left -> left >= 0, left -> left - 1)
        .mapToObj(this::cell)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns the place of the first row whose first cell is the key, or -1. */
  static int indexOf(String key, List<TableRow> rows) {
    return rows.stream().map(row -> row.cell(0)).toList().indexOf(key);
  }
}
