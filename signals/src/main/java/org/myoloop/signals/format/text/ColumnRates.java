package org.myoloop.signals.format.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.Padding;
import org.myoloop.signals.format.model.SampleTimes;

/**
 * Settles the rates of a table's columns once their lengths are known, and reports lengths that do
 * not fit them.
 */
final class ColumnRates {
  /**
   * Columns that were recorded together last equally long, to within this share and two samples.
   */
  private static final double DURATION_TOLERANCE = 0.05;

  private final List<TableColumn> signals;
  private final FileContentsBuilder builder;
  private final int rows;

  ColumnRates(List<TableColumn> signals, FileContentsBuilder builder) {
    this.signals = signals;
    this.builder = builder;
    this.rows = signals.stream().mapToInt(TableColumn::length).max().orElse(0);
  }

  /**
   * Gives columns the rates in their names. If some names have none, a frequency in the name of a
   * column that fills the table may be a filter's, so it yields to any other rate.
   */
  void adoptHeadingRates() {
    boolean allHaveOne = signals.stream().allMatch(column -> column.headingRateHz() > 0);
    for (TableColumn column : signals) {
      boolean hasOtherRate = column.statedRateHz() > 0 || builder.givenRateHz().isPresent();
      if (column.headingRateHz() > 0
          && !SampleTimes.ratesAgree(column.headingRateHz(), column.statedRateHz())
          && (allHaveOne || !hasOtherRate || unpaddedLength(column) < rows / 2)) {
        column.setStatedRateHz(column.headingRateHz());
      }
    }
  }

  /**
   * Tells whether a column is packed at its own rate, and so does not follow a time column of this
   * duration.
   */
  boolean isPackedAtOwnRate(TableColumn column, double seconds) {
    return isShort(column) && lasts(column, column.statedRateHz(), seconds);
  }

  private boolean isShort(TableColumn column) {
    return column.numberCount() == column.length()
        && column.length() < (1 - DURATION_TOLERANCE) * rows - 1;
  }

  /** Warns of columns that end early beside one time column. */
  void checkLengthsBesideTime(double seconds) {
    if (signals.stream()
        .anyMatch(column -> isShort(column) && !isPackedAtOwnRate(column, seconds))) {
      warnOfLengths();
    }
  }

  /** Warns of columns whose lengths are not those of their rates, in a table that has no times. */
  void checkLengthsWithoutTime() {
    double seconds =
        signals.stream()
            .mapToDouble(column -> unpaddedLength(column) / rateHz(column))
            .max()
            .orElse(0);
    boolean isOneRate = signals.stream().mapToDouble(this::rateHz).distinct().count() == 1;
    if (signals.stream()
        .anyMatch(
            column ->
                isOneRate
                    ? column.length() < rows
                    : column.length() / rateHz(column) < seconds
                        && !lasts(column, rateHz(column), seconds))) {
      warnOfLengths();
    }
  }

  private void warnOfLengths() {
    builder.warn(
        "its columns end at different rows, or last different times, so some may have the wrong rate: %s. Put each one's rate in its name, as in 'angle (50 Hz)'"
            .formatted(
                signals.stream()
                    .collect(
                        Collectors.toMap(
                            TableColumn::length,
                            column -> column.heading().name(),
                            (first, later) -> first,
                            LinkedHashMap::new))
                    .entrySet()
                    .stream()
                    .map(first -> "%s has %d rows".formatted(first.getValue(), first.getKey()))
                    .collect(Collectors.joining(", "))));
  }

  private double rateHz(TableColumn column) {
    return column.statedRateHz() > 0
        ? column.statedRateHz()
        : builder.givenRateHz().orElse(Double.NaN);
  }

  private static int unpaddedLength(TableColumn column) {
    return Padding.start(column.cells().first(column.length()));
  }

  private static boolean lasts(TableColumn column, double rateHz, double seconds) {
    return Math.abs(column.length() - seconds * rateHz)
        <= 2 + DURATION_TOLERANCE * seconds * rateHz;
  }
}
