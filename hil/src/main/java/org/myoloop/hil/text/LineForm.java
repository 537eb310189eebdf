package org.myoloop.hil.text;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The ways in which the emulated plotter sketch can lay out its values. */
enum LineForm {
  COMMAS("%2$s", ","),
  SEMICOLONS("%2$s", ";"),
  EQUALS("%s=%s", " "),
  TABS("%s:\t%s", "\t"),
  UNITS("%s: %s counts", ", "),
  /** Each value has a line of its own, as Teleplot reads them. */
  LINES(">%s:%s", "\r\n");

  private final String field;
  private final String separator;

  LineForm(String field, String separator) {
    this.field = field;
    this.separator = separator;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Lays out values, given by name in their order. A form without labels gets them if they are
   * needed.
   */
  String format(Map<String, String> values, boolean needsLabels) {
    String pattern = needsLabels && field.equals("%2$s") ? "%s:%s" : field;
    return values.entrySet().stream()
        .map(value -> pattern.formatted(value.getKey(), value.getValue()))
        .collect(Collectors.joining(separator));
  }
}
