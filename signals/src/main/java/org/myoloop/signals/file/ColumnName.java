package org.myoloop.signals.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * A column's heading taken apart: {@code emg_FCR_mV} and {@code emg_FCR (mV)} both have the stem
 * {@code emg_FCR} and the unit mV.
 */
record ColumnName(String stem, Unit unit) {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[ _]*[(\\[](.+)[)\\]]");
  private static final Pattern SUFFIXED = Pattern.compile("(.+)[_ ](.+)");
  private static final Set<String> TIME_STEMS = Set.of("time", "__time", "t", "timestamp", "times");

  static ColumnName parse(String heading) {
    for (Pattern form : List.of(BRACKETED, SUFFIXED)) {
      Matcher parts = form.matcher(heading);
      if (parts.matches()) {
        // In "accel_x" the x is an axis, not "times".
        // Case tells mV from MV, but no unit of time is in doubt.
        boolean ofTime = TIME_STEMS.contains(parts.group(1).toLowerCase(Locale.ROOT));
        Optional<Unit> unit =
            Unit.parse(ofTime ? parts.group(2).toLowerCase(Locale.ROOT) : parts.group(2))
                .filter(u -> u != Unit.FRACTION);
        if (unit.isPresent()) {
          return new ColumnName(parts.group(1), unit.get());
        }
      }
    }
    return new ColumnName(heading, Unit.NONE);
  }

  /** Returns the heading that {@link #parse} reads back. */
  String heading() {
    return unit == Unit.NONE ? stem : stem + "_" + unit.ascii();
  }

  boolean isTime() {
    return TIME_STEMS.contains(stem.toLowerCase(Locale.ROOT))
        && (unit == Unit.NONE || unit.dimension() == Dimension.TIME);
  }

  /** Returns the role that the name begins with; failing that, the one that its unit leaves. */
  Role role() {
    String lowerStem = stem.toLowerCase(Locale.ROOT);
    for (Role role : Role.values()) {
      if (lowerStem.startsWith(role.label())) {
        return role;
      }
    }
    // A voltage could be any sensor's, so it is EMG only by name.
    return Arrays.stream(Role.values())
        .filter(role -> role != Role.EMG && role.usualUnit().dimension() == unit.dimension())
        .findFirst()
        .orElse(Role.OTHER);
  }
}
