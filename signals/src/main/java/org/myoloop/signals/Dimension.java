package org.myoloop.signals;

import java.util.Locale;

/** The kind of quantity that a unit measures. */
public enum Dimension {
  NONE,
  RATIO,
  VOLTAGE,
  TORQUE,
  FORCE,
  MASS,
  ANGLE,
  ANGULAR_VELOCITY,
  ANGULAR_ACCELERATION,
  LENGTH,
  SPEED,
  TIME,
  FREQUENCY,
  IMPEDANCE;

  /** Returns the name as it reads in a sentence. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
