package org.myoloop.signals.format.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/**
 * One column of a table: what the header says of it, and its cells as they are read. A missing cell
 * is NaN. Not thread-safe.
 */
final class TableColumn {
  private static final Pattern NOTES_HEADING =
      Pattern.compile(
          "(?i)(markers?|comments?|events?|activity|annotations?|labels?|notes?|date)( names?)?");
  private static final double DAY_SECONDS = 86_400;

  /** What the column is used for. */
  enum Use {
    SIGNAL,
    TIME,
    /** A device's count of its packets, which wraps. */
    COUNTER,
    /** Text, or numbers that are not samples. A row may end before this column. */
    IGNORED
  }

  private final NumberParser parser = new NumberParser();

  /**
   * The distinct cells so far, if the column is read as labels. A cell's value is its index here.
   */
  private final Map<String, Integer> labels = new LinkedHashMap<>();

  private boolean holdsLabels;
  private ChannelHeading heading;
  private Use use;
  private double statedRateHz = Double.NaN;
  private final SampleBuffer cells = new SampleBuffer();
  private double lastValue = Double.NaN;
  private int length;
  private int rows;
  private int numberCount;
  private int textCount;
  private String firstTextCell = "";
  private boolean isTimeOfDay;
  private String date = "";
  private double dayStartSeconds;

  TableColumn(ChannelHeading heading) {
    this.heading = HeadingRate.withUnitBesideRate(heading);
    this.use = heading.isTime() ? Use.TIME : Use.SIGNAL;
  }

  ChannelHeading heading() {
    return heading;
  }

  void updateHeading(UnaryOperator<ChannelHeading> change) {
    heading = change.apply(heading);
  }

  void setUnit(String unit) {
    heading = ChannelHeading.of(heading.name(), unit);
  }

  void markAsEmg() {
    heading = heading.withRole(Role.EMG);
  }

  /** Returns the rate that the column's name gives; NaN if it gives none. */
  double headingRateHz() {
    return HeadingRate.hertz(heading.name());
  }

  /** Counts the rows up to the last that has a number. */
  int length() {
    return length;
  }

  Use use() {
    return use;
  }

  void setUse(Use newUse) {
    use = newUse;
  }

  /** Has each cell read as a label, which may be blank, and not as a number. */
  void readAsLabels() {
    holdsLabels = true;
  }

  /** Returns the labels by their values; none unless the column is read as labels. */
  List<String> labels() {
    return List.copyOf(labels.keySet());
  }

  boolean holdsNotes() {
    return use == Use.IGNORED || NOTES_HEADING.matcher(heading.name()).matches();
  }

  /** Returns the rate that the header gives; NaN if it gives none. */
  double statedRateHz() {
    return statedRateHz;
  }

  void setStatedRateHz(double rateHz) {
    statedRateHz = rateHz;
  }

  NumberParser parser() {
    return parser;
  }

  void add(TableRow row, int column) {
    if (use == Use.IGNORED) {
      return;
    }
    double value =
        holdsLabels
            ? labels.computeIfAbsent(row.cell(column), label -> labels.size())
            : row.number(column, parser);
    if (Double.isNaN(value) && !row.isBlank(column)) {
      value = fromText(row.cell(column), row.lineNumber());
    }
    cells.add(value);
    lastValue = value;
    rows++;
    length = Double.isNaN(value) ? length : rows;
    numberCount += Double.isNaN(value) ? 0 : 1;
  }

  private double fromText(String cell, long line) {
    double seconds = use == Use.TIME ? NumberParser.clockSeconds(cell) : Double.NaN;
    if (!Double.isNaN(seconds)) {
      isTimeOfDay = true;
      // Date formats vary too much to parse, so any change of date is taken as the next day.
      String previousDate = date;
      date =
          cell.substring(
              0,
              Math.max(
                  0,
                  Math.max(
                      cell.lastIndexOf(' ', cell.indexOf(':')),
                      cell.lastIndexOf('T', cell.indexOf(':')))));
      boolean pastMidnight =
          rows > 0
              && (date.isEmpty()
                  ? lastValue() - dayStartSeconds - seconds > DAY_SECONDS / 2
                  : !date.equals(previousDate));
      dayStartSeconds += pastMidnight ? DAY_SECONDS : 0;
      return dayStartSeconds + seconds;
    }
    if (!NumberParser.isMissing(cell) && textCount++ == 0) {
      firstTextCell = "line %d has '%.60s' under %s".formatted(line, cell, heading.name());
    }
    return Double.NaN;
  }

  int numberCount() {
    return numberCount;
  }

  double lastValue() {
    return lastValue;
  }

  /** Returns whether the cells are times of day, such as 12:00:53.3. */
  boolean isTimeOfDay() {
    return isTimeOfDay;
  }

  /** Describes the first cell that is neither a number nor missing, for an error message. */
  Optional<String> firstTextCell() {
    return textCount == 0 ? Optional.empty() : Optional.of(firstTextCell);
  }

  /** Returns the cells. Call it after the last row. */
  Samples cells() {
    return cells.finish();
  }
}
