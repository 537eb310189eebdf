package org.myoloop.hil.physical;

import org.myoloop.signals.Unit;

/** The user interface for the operator, who supervises a person in the rig. */
public interface HumanOperator {
  /**
   * The current cue, with the target and measured values in SI units. They are NaN for a gesture by
   * feel.
   *
   * @param fullScale the largest absolute value that the display must show
   */
  record Display(
      String cue, double target, double measured, double fullScale, Unit unit, double seconds) {}

  /** Tells whether an operator is there to answer prompts. */
  boolean isPresent();

  /**
   * Tells whether the operator has allowed the run to drive an actuator and to exhaust the person.
   */
  boolean isArmed();

  /** Gives an instruction, and returns whether it has been carried out. */
  boolean confirm(String instruction);

  /**
   * Waits until the person is ready, if anyone can say so. Returns false if the trial is not to
   * begin.
   */
  default boolean awaitReady(String instruction) {
    return !isPresent() || confirm(instruction);
  }

  /** Says how a trial went, and returns whether the operator wants it repeated. */
  default boolean wantsRepeat(String outcome) {
    return false;
  }

  /** Says that a sitting was interrupted, and returns whether it is to go on. */
  default boolean resumes(String news) {
    return true;
  }

  /** Gives news that needs no answer. */
  default void tell(String news) {}

  default LiveView view() {
    return LiveView.NONE;
  }

  void show(Display display);

  void endTrial();
}
