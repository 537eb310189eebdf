package org.myoloop.signals.format.text;

import java.util.regex.Pattern;
import org.myoloop.signals.Unit;

/** OpenSim states only whether angles are in degrees, and leaves the rest to its columns' names. */
final class OpenSimDialect implements Dialect {
  private static final Pattern ANGLE =
      Pattern.compile(
          ".*_(angle|flex|flexion|extension|add|adduction|rot|rotation|dev|sup|tilt|list|bending|elv)(_[lr])?");

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("endheader").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    String angleUnit =
        header.preamble().stream()
            .map(row -> row.rawLine().strip())
            .filter(line -> line.matches("inDegrees=(yes|no)|Angles are in (degrees|radians)\\.?"))
            .map(line -> line.matches(".*(yes|degrees).*") ? "deg" : "rad")
            .findFirst()
            .orElse("");
    header
        .signalColumns()
        .filter(column -> column.heading().unit() == Unit.NONE)
        .forEach(column -> column.setUnit(impliedUnit(column.heading().name(), angleUnit)));
  }

  /** Returns the unit that OpenSim's tools and common models imply by a column's name, if any. */
  static String impliedUnit(String name, String angleUnit) {
    if (name.endsWith("_moment") || name.endsWith("_force")) {
      return name.endsWith("_moment") ? "Nm" : "N";
    }
    return ANGLE.matcher(name).matches() ? angleUnit : "";
  }
}
