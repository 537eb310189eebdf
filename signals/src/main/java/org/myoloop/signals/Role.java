package org.myoloop.signals;

import java.util.Locale;

/** What a channel measures. */
public enum Role {
  EMG(Unit.MILLIVOLT),
  TORQUE(Unit.NEWTON_METRE),
  FORCE(Unit.NEWTON),
  ANGLE(Unit.DEGREE),
  VELOCITY(Unit.DEGREE_PER_SECOND),
  ACCELERATION(Unit.DEGREE_PER_SECOND_SQUARED),
  OTHER(Unit.NONE);

  private final Unit usualUnit;

  Role(Unit usualUnit) {
    this.usualUnit = usualUnit;
  }

  /** Returns the unit in which files and reports show such a channel. */
  public Unit usualUnit() {
    return usualUnit;
  }

  /** Returns the name as column names and JSON spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
