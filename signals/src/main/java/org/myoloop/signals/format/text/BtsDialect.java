package org.myoloop.signals.format.text;

import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelHeading;

/** BTS states the kind of its tracks, and one unit for them all. */
final class BtsDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("Measure unit:").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    header.columnsMatching("Frame").forEach(column -> column.setUse(TableColumn.Use.IGNORED));
    header
        .signalColumns()
        .forEach(column -> column.setUnit(header.preambleCell("Measure unit:", 1)));
    if (ChannelHeading.of(header.preambleCell("Type:", 1)).role() == Role.EMG) {
      header.signalColumns().forEach(TableColumn::markAsEmg);
    }
  }
}
