package org.myoloop.signals;

/** Something that the user gave is wrong: a name, a setting or a file. */
public final class InputException extends HarnessException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message, null);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
