package org.myoloop.hil.emulation;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.SerialLink;

/**
 * Gives pseudo-terminals, provided that the serial library can open one. If it cannot, none is
 * given, and an emulation uses its in-memory link. Thread-safe.
 */
final class OpenablePtys implements IntFunction<Optional<Pty>> {
  static final OpenablePtys OF_THIS_SYSTEM = new OpenablePtys(Pty::open, SerialLink::open);

  private final IntFunction<Optional<Pty>> ptys;
  private final BiFunction<String, Integer, Link> serial;
  private boolean hasOpenedOne;

  OpenablePtys(IntFunction<Optional<Pty>> ptys, BiFunction<String, Integer, Link> serial) {
    this.ptys = ptys;
    this.serial = serial;
  }

  /** The check uses a pty of its own, since a device may restart when its port is opened. */
  @Override
  public synchronized Optional<Pty> apply(int baud) {
    hasOpenedOne = hasOpenedOne || ptys.apply(baud).filter(pty -> opens(pty, baud)).isPresent();
    return hasOpenedOne ? ptys.apply(baud) : Optional.empty();
  }

  private boolean opens(Pty pty, int baud) {
    try (pty) {
      serial.apply(pty.path(), baud).close();
      return true;
    } catch (RigException | LinkageError refused) {
      return false;
    }
  }
}
