package org.myoloop.signals.format.text;

import java.util.stream.IntStream;

/**
 * The OpenBCI GUI timestamps samples on arrival, in bursts, so the packet counter gives the times.
 * Before version 5 it wrote no column names.
 */
final class OpenBciDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.beginsWith("%OpenBCI");
  }

  @Override
  public void apply(TableHeader header) {
    if (!header.hasColumnNames()) {
      nameColumns(header);
    }
    header.columnsMatching("EXG Channel.*").forEach(column -> column.setUnit("uV"));
    header.columnsMatching("Accel Channel.*").forEach(column -> column.setUnit("g"));
    header
        .columnsMatching("Timestamp.*|Not Used|Other")
        .forEach(column -> column.setUse(TableColumn.Use.IGNORED));
    header
        .columnsMatching("Sample Index")
        .forEach(column -> column.setUse(TableColumn.Use.COUNTER));
  }

  private static void nameColumns(TableHeader header) {
    double rateHz =
        header.columns().stream()
            .mapToDouble(TableColumn::statedRateHz)
            .findFirst()
            .orElse(Double.NaN);
    int exgChannels =
        header.preamble().stream()
            .map(row -> row.rawLine().replaceFirst("^%Number of channels = (\\d{1,2})\\D*$", "$1"))
            .filter(text -> text.matches("\\d{1,2}"))
            .mapToInt(Integer::parseInt)
            .findFirst()
            .orElse(0);
    header.setColumnNames(
        IntStream.range(0, header.width())
            .mapToObj(
                c -> c == 0 ? "Sample Index" : c <= exgChannels ? "EXG Channel " + (c - 1) : "")
            .toList());
    header.columns().forEach(column -> column.setStatedRateHz(rateHz));
  }
}
