package org.myoloop.signals.format.text;

import java.util.List;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * LabChart's titles omit any date and time columns. A channel without a unit conversion is in the
 * unit of its range.
 */
final class LabChartDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("ChannelTitle=").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    List<String> names = header.preambleRow("ChannelTitle=").orElseThrow().cellsAfterKey();
    int leading = header.nameLastColumns(List.of("Date", "Time"), names);
    for (int c = 1; c <= names.size(); c++) {
      TableColumn column = header.columns().get(leading + c - 1);
      String unit =
          header.preambleRow("UnitName=").isPresent() ? header.preambleCell("UnitName=", c) : "*";
      column.setUnit(
          unit.equals("*") ? header.preambleCell("Range=", c).replaceFirst("^\\S*", "") : unit);
      column.setStatedRateHz(1 / seconds(header.preambleCell("Interval=", 1)));
    }
  }

  private static double seconds(String text) {
    String[] parts = text.split(" ", 2);
    return Unit.parse(parts.length > 1 ? parts[1] : "s")
        .orElse(Unit.SECOND)
        .toSi(NumberParser.parse(parts[0]));
  }
}
