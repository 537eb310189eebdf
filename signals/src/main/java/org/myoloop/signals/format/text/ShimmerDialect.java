package org.myoloop.signals.format.text;

/** Shimmer's Consensys puts the device's name before each column's, and CAL after it. */
final class ShimmerDialect implements Dialect {
  private static final String TIME_NAME = "(?i)(.*_)?Timestamp\\w*_CAL";

  @Override
  public boolean recognises(TableHeader header) {
    return header.columnsMatching(TIME_NAME).findAny().isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    header.columnsMatching(TIME_NAME).forEach(column -> column.setUse(TableColumn.Use.TIME));
    // The amplifier's status byte has EMG in its name.
    header
        .columnsMatching("(?i).*_Status\\d_CAL")
        .forEach(column -> column.setUse(TableColumn.Use.IGNORED));
  }
}
