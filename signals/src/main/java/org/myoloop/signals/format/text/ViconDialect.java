package org.myoloop.signals.format.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * Vicon writes the rate below the section's name, and then each device's name above its first
 * column.
 */
final class ViconDialect implements Dialect {
  @Override
  public OptionalInt firstDataRow(List<TableRow> firstRows) {
    int section = TableRow.indexOf("Devices", firstRows);
    return IntStream.range(section + 1, firstRows.size() - 1)
        .filter(r -> section >= 0 && firstRows.get(r).cell(0).equals("Frame"))
        .map(r -> firstRows.get(r + 1).isValue(0) ? r + 1 : r + 2)
        .findFirst();
  }

  @Override
  public boolean recognises(TableHeader header) {
    return header.rowBelow("Devices").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    TableRow rate = header.rowBelow("Devices").orElseThrow();
    TableRow devices =
        header
            .preamble()
            .get(Math.min(header.preamble().indexOf(rate) + 1, header.preamble().size() - 1));
    for (int c = 0; c < header.columns().size(); c++) {
      TableColumn column = header.columns().get(c);
      column.setStatedRateHz(NumberParser.parse(rate.cell(0)));
      if (column.heading().unit().dimension() == Dimension.VOLTAGE
          && ChannelHeading.of(devices.spanningCell(c)).role() == Role.EMG) {
        column.markAsEmg();
      }
    }
    header
        .columnsMatching("(.*: )?(Sub )?Frame")
        .forEach(column -> column.setUse(TableColumn.Use.IGNORED));
  }

  @Override
  public TrailingContent trailingContent() {
    return TrailingContent.TABLES;
  }
}
