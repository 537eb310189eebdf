package org.myoloop.signals;

import org.jspecify.annotations.Nullable;

/** The root of myoloop's own failures. The message names the cause and, if any, the remedy. */
public abstract class HarnessException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected HarnessException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
