package org.myoloop.features.verdict;

import java.util.Locale;

/** What the evidence shows. */
public enum Verdict {
  PASSED,
  FAILED,
  /** There is no evidence either way. */
  INCONCLUSIVE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
