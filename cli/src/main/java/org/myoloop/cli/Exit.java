package org.myoloop.cli;

/** The exit statuses. */
final class Exit {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;
  static final int INCONCLUSIVE = 3;

  private Exit() {}
}
