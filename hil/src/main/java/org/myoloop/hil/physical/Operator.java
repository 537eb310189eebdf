package org.myoloop.hil.physical;

import org.myoloop.signals.Unit;

/** Whoever sits at the terminal while a person is in the rig. */
public interface Operator {
  /**
   * What the person should be doing, and what they are doing, in SI units.
   *
   * @param fullScale the greatest size, either way, that the display needs
   */
  record Display(
      String cue, double target, double measured, double fullScale, Unit unit, double seconds) {}

  /** Tells whether there is anybody to ask. */
  boolean isPresent();

  /** Tells whether the run was allowed to drive an actuator and to exhaust the person. */
  boolean hasArmed();

  /** Gives an instruction, and returns whether it has been carried out. */
  boolean confirm(String instruction);

  void show(Display display);

  void endTrial();
}
