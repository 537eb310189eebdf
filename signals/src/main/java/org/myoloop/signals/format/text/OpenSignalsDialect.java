package org.myoloop.signals.format.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * OpenSignals writes JSON on the second line, with an entry for each device. Values are converter
 * counts.
 */
final class OpenSignalsDialect implements Dialect {

  @Override
  public boolean recognises(TableHeader header) {
    return header.beginsWith("# OpenSignals") && header.preamble().size() > 1;
  }

  @Override
  public void apply(TableHeader header) throws IOException {
    List<JsonNode> devices =
        new ObjectMapper()
            .readTree(header.preamble().get(1).rawLine().replaceFirst("^#", ""))
            .valueStream()
            .sorted(Comparator.comparingInt(device -> device.path("position").asInt()))
            .toList();
    header.setColumnNames(
        devices.stream()
            .flatMap(device -> device.path("column").valueStream())
            .map(JsonNode::asText)
            .toList());
    Iterator<TableColumn> columns = header.columns().iterator();
    for (JsonNode device : devices) {
      int sensors = device.path("sensor").size();
      for (int remaining = (int) device.path("column").valueStream().count();
          remaining > 0;
          remaining--) {
        TableColumn column = columns.next();
        column.setStatedRateHz(device.path("sampling rate").asDouble(Double.NaN));
        if (device.path("sensor").path(sensors - remaining).asText().startsWith("EMG")) {
          column.markAsEmg();
        }
      }
    }
    header.columnsMatching("nSeq").forEach(column -> column.setUse(TableColumn.Use.COUNTER));
  }
}
