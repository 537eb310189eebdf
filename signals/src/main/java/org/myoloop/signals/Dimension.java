package org.myoloop.signals;

import java.util.Locale;
import org.apiguardian.api.API;

/** The kind of quantity that a unit measures. */
@API(status = API.Status.STABLE, since = "0.1")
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
  IMPEDANCE,
  INFORMATION_RATE;

  /** Returns the name as it reads in a sentence. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
