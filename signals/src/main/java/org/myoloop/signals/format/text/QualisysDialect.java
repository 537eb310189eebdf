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
    for (int c = 1; c <= names.size(); c++) {
      double ownRateHz = NumberParser.parse(header.preambleCell("FREQUENCY", c));
      header
          .columns()
          .get(leading + c - 1)
          .setStatedRateHz(
              Double.isNaN(ownRateHz)
                  ? NumberParser.parse(header.preambleCell("FREQUENCY", 1))
                  : ownRateHz);
    }
  }
}
