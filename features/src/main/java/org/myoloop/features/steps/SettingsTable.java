package org.myoloop.features.steps;

import io.cucumber.datatable.DataTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.myoloop.signals.InputException;

/** Reads a step's table of settings, which has a row for each and perhaps a heading. */
final class SettingsTable {
  private SettingsTable() {}

  /**
   * Returns the values by name. The example is a row, for the message if the table has another
   * shape.
   */
  static Map<String, String> read(DataTable table, String example) {
    Map<String, String> settings = new HashMap<>();
    List<List<String>> rows = table.asLists();
    boolean headed = rows.get(0).size() == 2 && "value".equalsIgnoreCase(rows.get(0).get(1));
    for (List<String> row : rows.subList(headed ? 1 : 0, rows.size())) {
      if (row.size() != 2
          || row.stream().anyMatch(Objects::isNull)
          || settings.put(row.get(0), row.get(1)) != null) {
        throw new InputException(
            "Give each setting one row, of its name and its value: " + example);
      }
    }
    return settings;
  }
}
