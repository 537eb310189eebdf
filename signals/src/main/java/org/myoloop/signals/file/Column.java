package org.myoloop.signals.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of one column, gathered while a table is read. A missing cell is NaN. */
final class Column {
  private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "#n/a", "null");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final String heading;
  private final boolean decimalComma;
  private double[] cells = new double[1024];
  private int rows;
  private int numbers;
  private @Nullable String firstNonNumber;

  /** Makes an empty column; {@code decimalComma} lets 0,5 stand for 0.5. */
  Column(String heading, boolean decimalComma) {
    this.heading = heading;
    this.decimalComma = decimalComma;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text.strip().replace(',', '.')).matches();
  }

  void add(String cell, long line) {
    if (rows == cells.length) {
      cells = Arrays.copyOf(cells, rows + rows / 2);
    }
    cells[rows++] = parse(cell.strip(), line);
  }

  private double parse(String cell, long line) {
    String text = decimalComma ? cell.replace(',', '.') : cell;
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (Double.isFinite(value)) {
      numbers++;
      return value;
    }
    if (firstNonNumber == null && !MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
      firstNonNumber = "line %d has '%s' under %s".formatted(line, cell, heading);
    }
    return Double.NaN;
  }

  String heading() {
    return heading;
  }

  int numbers() {
    return numbers;
  }

  double last() {
    return cells[rows - 1];
  }

  /** Says where the column first holds something that is neither a number nor missing. */
  Optional<String> firstNonNumber() {
    return Optional.ofNullable(firstNonNumber);
  }

  /** Returns the cells, and gives up the spare room behind them. */
  double[] cells() {
    if (cells.length != rows) {
      cells = Arrays.copyOf(cells, rows);
    }
    return cells;
  }
}
