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
    /** The operator has the person make an effort, whose effect wears off. */
    EXERTION,
    /** The rig sees to it. */
    AUTOMATIC,
    EARLIER_TRIAL
  }

  public boolean needsOperator() {
    return kind == Kind.CHANGE || kind == Kind.EXERTION;
  }
}
