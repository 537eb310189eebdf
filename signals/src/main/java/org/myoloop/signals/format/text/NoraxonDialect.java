package org.myoloop.signals.format.text;

import java.util.List;
import java.util.function.UnaryOperator;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;

/** Noraxon writes a row of keys with their values below it. Only EMG is in microvolts. */
final class NoraxonDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.rowBelow("type").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    List<String> keys = header.preambleRow("type").orElseThrow().cells().toList();
    TableRow values = header.rowBelow("type").orElseThrow();
    UnaryOperator<String> value = key -> keys.contains(key) ? values.cell(keys.indexOf(key)) : "";
    String name = value.apply("name").isBlank() ? "value" : value.apply("name");
    header
        .columnsMatching("value")
        .forEach(
            column ->
                column.updateHeading(heading -> ChannelHeading.of(name, value.apply("units"))));
    header.columnsMatching("time").forEach(column -> column.setUnit(value.apply("time_units")));
    for (TableColumn column : header.columns()) {
      column.setStatedRateHz(NumberParser.parse(value.apply("frequency")));
      if (column.heading().unit() == Unit.MICROVOLT) {
        column.markAsEmg();
      }
    }
  }
}
