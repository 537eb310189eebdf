package org.myoloop.hil.rig;

import java.util.Locale;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Pace;
import org.myoloop.signals.Recording;

/** Where samples come from. Nothing downstream asks which kind of rig it has. */
public interface Rig {
  /** What stood behind the samples, which every report states. */
  enum Kind {
    SIMULATED,
    EMULATED,
    REPLAYED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the name that scenarios use. */
  String name();

  Kind kind();

  /** Returns a sentence on how the samples travel. */
  String description();

  /** Starts a trial. The caller closes the result. */
  Acquisition acquire(Take take, Pace pace);

  /** Returns a whole trial, with nothing lost. */
  default Recording record(Take take) {
    try (Acquisition acquisition = acquire(take, Pace.LOCK_STEP)) {
      return Recording.drain(acquisition);
    }
  }
}
