package org.myoloop.signals.format.text;

import java.util.List;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * Qualisys Track Manager lists the names and rates by key. A row of samples may begin with its
 * number and its time.
 */
final class QualisysDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("CHANNEL_NAMES").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    List<String> names = header.preambleRow("CHANNEL_NAMES").orElseThrow().cellsAfterKey();
    int leading = header.nameLastColumns(List.of("SAMPLE", "TIME"), names);
    header.columnsMatching("SAMPLE").forEach(column -> column.setUse(TableColumn.Use.IGNORED));
    String rates =
        header.preambleRow("CHANNEL_FREQUENCIES").isPresent() ? "CHANNEL_FREQUENCIES" : "FREQUENCY";
    for (int c = 1; c <= names.size(); c++) {
      TableColumn column = header.columns().get(leading + c - 1);
      double ownRateHz = NumberParser.parse(header.preambleCell(rates, c));
      column.setStatedRateHz(
          Double.isNaN(ownRateHz) ? NumberParser.parse(header.preambleCell(rates, 1)) : ownRateHz);
      column.setUnit(header.preambleCell("CHANNEL_UNITS", c));
    }
  }
}
