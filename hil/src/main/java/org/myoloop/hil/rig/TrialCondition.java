package org.myoloop.hil.rig;

/**
 * Something that came before a person's trial in its scenario. Two scenarios share a trial only if
 * all of these agree.
 *
 * @param text the step that asked for it, or the name of an earlier trial
 * @param isHazardous whether it comes near to exhausting the person
 */
public record TrialCondition(Kind kind, String text, boolean isHazardous) {
  /** How a condition comes about. */
  public enum Kind {
    /** The operator makes it, and it lasts until they undo it. */
    CHANGE,
    /** The operator makes it during a trial, so it must be undone and made again for another. */
    TIMED_CHANGE,
    /** An effort, a rest or a wait, whose effect wears off. */
    EVENT,
    /** The rig sees to it. */
    AUTOMATIC,
    EARLIER_TRIAL
  }

  public boolean isChange() {
    return kind == Kind.CHANGE || kind == Kind.TIMED_CHANGE;
  }

  public boolean needsOperator() {
    return isChange() || kind == Kind.EVENT;
  }
}
