package org.myoloop.signals.format.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.format.parse.NumberParser;
import org.myoloop.signals.series.Samples;

/**
 * Determines the sample times of a table: from a time column, or from a rate and any packet
 * counter. Not thread-safe.
 */
final class SampleTimesResolver {
  /** A larger Unix time is implausible in seconds, so it must be in a smaller unit. */
  private static final double MAX_EPOCH_SECONDS = 1e11;

  private static final double MAX_GUESSED_STEP_SECONDS = 0.1;

  private final FileContentsBuilder builder;
  private final List<TableColumn> columns;
  private final boolean hasColumnNames;
  private final List<TableColumn> timeColumns = new ArrayList<>();
  private final Map<Object, SampleTimes> timesByColumn = new HashMap<>();
  private double latestTime = Double.NEGATIVE_INFINITY;

  SampleTimesResolver(TableHeader header, FileContentsBuilder builder) {
    this.builder = builder;
    this.columns = header.columns();
    this.hasColumnNames = header.hasColumnNames();
    TableRow first = header.dataRows().get(0);
    if (columns.stream()
        .noneMatch(
            column ->
                column.use() == TableColumn.Use.TIME || column.use() == TableColumn.Use.COUNTER)) {
      IntStream.range(0, columns.size())
          .filter(c -> !Double.isNaN(NumberParser.clockSeconds(first.cell(c))))
          .findFirst()
          .ifPresent(c -> columns.get(c).setUse(TableColumn.Use.TIME));
    }
    for (int c = 0; c < columns.size(); c++) {
      TableColumn column = columns.get(c);
      // LabVIEW leaves its time column blank when the header gives the sample interval.
      boolean isBlank =
          first.isBlank(c)
              && !Double.isNaN(columns.get(Math.min(c + 1, columns.size() - 1)).statedRateHz());
      if (column.use() == TableColumn.Use.TIME
          && !isBlank
          && (timeColumns.isEmpty() || baseName(column).equals(baseName(timeColumns.get(0))))) {
        timeColumns.add(column);
      } else if (column.use() == TableColumn.Use.TIME) {
        // If there is another time column, a column named T is a torque or a temperature.
        column.setUse(
            column.heading().stem().equalsIgnoreCase("t")
                ? TableColumn.Use.SIGNAL
                : TableColumn.Use.IGNORED);
      }
    }
  }

  private static String baseName(TableColumn timeColumn) {
    return timeColumn.heading().stem().replaceAll(".*Time Series|[ ._]?\\d+$", "");
  }

  boolean hasTimeColumnPerChannel() {
    return timeColumns.size() > 1;
  }

  /** Checks the time of the row that was just added, while its line is known. */
  void checkTime(TableRow row) {
    if (timeColumns.size() != 1) {
      return;
    }
    TableColumn timeColumn = timeColumns.get(0);
    if (Double.isNaN(timeColumn.lastValue())) {
      throw builder.error(
          timeColumn.firstTextCell().orElse("line %d has no time".formatted(row.lineNumber()))
              + ". Every row needs its time, such as 1.25 or 12:00:01.25");
    }
    if (timeColumn.lastValue() < latestTime) {
      throw builder.error(
          "time runs backwards at line %d. Sort the rows, or split the file there"
              .formatted(row.lineNumber()));
    }
    latestTime = timeColumn.lastValue();
  }

  /** Chooses the time columns and converts them to seconds. Call it after the last row. */
  void resolveTimeColumns() {
    if (!hasColumnNames
        && timeColumns.isEmpty()
        && columns.size() > 1
        && looksLikeSeconds(columns.get(0).cells())) {
      columns.get(0).setUse(TableColumn.Use.TIME);
      timeColumns.add(columns.get(0));
      builder.warn("it has no header, and its first column was taken for the time in seconds");
    }
    timeColumns.stream()
        .filter(timeColumn -> timeColumn.numberCount() > 1)
        .min(Comparator.comparingDouble(timeColumn -> timeColumn.cells().get(0)))
        .ifPresent(this::convertTimeColumns);
  }

  private static boolean looksLikeSeconds(Samples cells) {
    double step = (cells.get(cells.count() - 1) - cells.get(0)) / (cells.count() - 1);
    return step > 0
        && step <= MAX_GUESSED_STEP_SECONDS
        && IntStream.range(1, cells.count())
            .allMatch(i -> Math.abs(cells.get(i) - cells.get(i - 1) - step) < step / 2);
  }

  /**
   * Converts the times to seconds since the earliest one, which keeps the precision that large Unix
   * times would lose.
   */
  private void convertTimeColumns(TableColumn earliest) {
    double origin = earliest.cells().get(0);
    builder.setOriginSeconds(origin * secondsPerUnit(earliest));
    for (TableColumn timeColumn : timeColumns) {
      double factor = secondsPerUnit(timeColumn);
      Samples timestamps = timeColumn.cells();
      int length = timestamps.count();
      // A slower channel's time column ends early, and is padded with blanks or zeros.
      while (length > 1
          && timeColumns.size() > 1
          && (Double.isNaN(timestamps.get(length - 1)) || timestamps.get(length - 1) == 0)) {
        length--;
      }
      Samples seconds = timestamps.first(length).map(stamp -> (stamp - origin) * factor);
      IntStream.range(1, length)
          .filter(i -> !(seconds.get(i) >= seconds.get(i - 1)))
          .findFirst()
          .ifPresent(
              i -> {
                throw builder.error(
                    "in column %d, the time of sample %d is missing or runs backwards. Mend it, or split the file there"
                        .formatted(columns.indexOf(timeColumn) + 1, i + 1));
              });
      if (length > 1) {
        timesByColumn.put(timeColumn, SampleTimes.fromTimestamps(seconds));
      }
    }
  }

  /**
   * Returns the time column's unit in seconds. Without a stated unit it is seconds, unless the
   * magnitude or a known rate shows otherwise.
   */
  private double secondsPerUnit(TableColumn timeColumn) {
    Samples timestamps = timeColumn.cells();
    if (timeColumn.isTimeOfDay() || timeColumn.heading().unit() != Unit.NONE) {
      return timeColumn.isTimeOfDay() ? 1 : timeColumn.heading().unit().toSi(1);
    }
    double factor = 1;
    while (Math.abs(timestamps.get(0)) * factor > MAX_EPOCH_SECONDS) {
      factor /= 1000;
    }
    double rowsPerUnit =
        (timestamps.count() - 1) / (timestamps.get(timestamps.count() - 1) - timestamps.get(0));
    double rateHz = statedRateHz(columns.get(columns.size() - 1));
    return DoubleStream.of(factor, 1e-3, 1e-6, 1 / rateHz)
        .filter(unit -> SampleTimes.ratesAgree(rowsPerUnit / unit, rateHz))
        .findFirst()
        .orElse(factor);
  }

  private double statedRateHz(TableColumn column) {
    return column.statedRateHz() > 0
        ? column.statedRateHz()
        : builder.givenRateHz().orElse(Double.NaN);
  }

  /** Adds columns to the builder as channels, with their sample times. */
  void addChannels(List<TableColumn> signals) {
    ColumnRates rates = new ColumnRates(signals, builder);
    double seconds =
        timeColumns.size() == 1
            ? timesByColumn.values().stream()
                .mapToDouble(times -> times.secondsAt(times.count() - 1))
                .findFirst()
                .orElse(Double.NaN)
            : Double.NaN;
    rates.adoptHeadingRates();
    for (TableColumn column : signals) {
      if (rates.isPackedAtOwnRate(column, seconds)) {
        builder.addChannel(
            column.heading(),
            SampleTimes.regular(0, column.statedRateHz(), column.length()),
            column.cells().first(column.length()));
      } else {
        addChannel(column);
      }
    }
    if (timeColumns.isEmpty()) {
      rates.checkLengthsWithoutTime();
    } else if (timeColumns.size() == 1) {
      rates.checkLengthsBesideTime(seconds);
    }
  }

  private void addChannel(TableColumn column) {
    Samples cells = column.cells();
    double rateHz = statedRateHz(column);
    Optional<TableColumn> timeColumn = nearest(TableColumn.Use.TIME, column);
    if (timeColumn.isEmpty()) {
      if (Double.isNaN(rateHz)) {
        throw builder.error("it has no time column. Name one time_s, or give the rate with --rate");
      }
      int rows =
          nearest(TableColumn.Use.COUNTER, column).isPresent() ? cells.count() : column.length();
      SampleTimes times =
          nearest(TableColumn.Use.COUNTER, column)
              .map(
                  counter ->
                      timesByColumn.computeIfAbsent(
                          counter, any -> timesFromCounter(counter.cells().toArray(), rateHz)))
              .orElse(SampleTimes.regular(0, rateHz, rows));
      builder.addChannel(column.heading(), times, cells.first(rows));
      return;
    }
    SampleTimes recorded = timesByColumn.get(timeColumn.get());
    if (recorded == null) {
      builder.skipChannel(column.heading().name());
      return;
    }
    if (IntStream.range(recorded.count(), cells.count())
        .anyMatch(i -> Math.abs(cells.get(i)) > 0)) {
      throw builder.error(
          "%s goes on after its time column ends. Mend or remove those rows"
              .formatted(column.heading().name()));
    }
    builder.addChannel(
        column.heading(), regularised(recorded, rateHz), cells.first(recorded.count()));
  }

  /**
   * Replaces timestamps that are too coarse to give a rate with a regular grid at the stated rate,
   * if they agree with it.
   */
  private static SampleTimes regularised(SampleTimes recorded, double rateHz) {
    if (!Double.isNaN(recorded.rateHz())) {
      return recorded;
    }
    double resolutionSeconds =
        IntStream.range(1, recorded.count())
            .mapToDouble(i -> recorded.secondsAt(i) - recorded.secondsAt(i - 1))
            .filter(step -> step > 0)
            .min()
            .orElse(0);
    return IntStream.range(0, recorded.count())
            .allMatch(
                i ->
                    Math.abs(recorded.secondsAt(i) - recorded.secondsAt(0) - i / rateHz)
                        <= 1.01 * resolutionSeconds)
        ? SampleTimes.regular(recorded.secondsAt(0), rateHz, recorded.count())
        : recorded;
  }

  /** Returns the nearest column of that use on the left or, failing that, the first. */
  private Optional<TableColumn> nearest(TableColumn.Use use, TableColumn to) {
    return columns.subList(0, columns.indexOf(to)).stream()
        .filter(column -> column.use() == use)
        .reduce((left, right) -> right)
        .or(() -> columns.stream().filter(column -> column.use() == use).findFirst());
  }

  /**
   * Derives times from a packet counter, with a gap wherever it skips. It wraps after its maximum.
   */
  private static SampleTimes timesFromCounter(double[] counts, double rateHz) {
    double[] steps =
        IntStream.range(1, counts.length).mapToDouble(i -> counts[i] - counts[i - 1]).toArray();
    double medianStep = StatUtils.percentile(steps, 50);
    double cycle = StatUtils.max(counts) - StatUtils.min(counts) + medianStep;
    double[] sampleIndices = new double[counts.length];
    for (int i = 1; i < counts.length; i++) {
      double step = (steps[i - 1] < 0 ? steps[i - 1] + cycle : steps[i - 1]) / medianStep;
      sampleIndices[i] = sampleIndices[i - 1] + (medianStep > 0 && step > 1 ? Math.rint(step) : 1);
    }
    return SampleTimes.fromFunction(i -> sampleIndices[i] / rateHz, counts.length, rateHz);
  }
}
