package org.myoloop.hil.physical;

import org.myoloop.hil.link.RigException;

/**
 * Signals that a person's trial may not or cannot be performed in this run, which is known before
 * it begins.
 */
public final class TrialRefusedException extends RigException {
  private static final long serialVersionUID = 1L;

  TrialRefusedException(String message) {
    super(message);
  }
}
