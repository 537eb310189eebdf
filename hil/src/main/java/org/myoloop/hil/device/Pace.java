package org.myoloop.hil.device;

/** How fast samples come. */
public enum Pace {
  /** As fast as they are asked for, with none lost. Only sample time means anything. */
  LOCK_STEP,
  /** When they are due by the wall clock. Those that cannot be delivered are lost. */
  PACED
}
