package org.myoloop.signals.format.text;

import java.util.List;
import java.util.OptionalInt;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * LabVIEW writes units and intervals in rows of their own, each above its channel or above that
 * channel's time column.
 */
final class LabviewDialect implements Dialect {
  @Override
  public OptionalInt firstDataRow(List<TableRow> firstRows) {
    int above = TableRow.indexOf("X_Value", firstRows);
    return above < 0 ? OptionalInt.empty() : OptionalInt.of(above + 1);
  }

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("X_Value").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    header.setColumnNames(header.preambleRow("X_Value").orElseThrow().cells().toList());
    for (int c = 1; c < header.columns().size(); c++) {
      TableColumn column = header.columns().get(c);
      if (column.use() == TableColumn.Use.SIGNAL) {
        column.setUnit(header.preambleCell("Y_Unit_Label", c));
        column.setStatedRateHz(
            SampleTimes.roundRate(1 / NumberParser.parse(header.preambleCell("Delta_X", c))));
      }
    }
  }

  @Override
  public TrailingContent trailingContent() {
    return TrailingContent.SEGMENTS;
  }
}
