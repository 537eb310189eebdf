package org.myoloop.hil.rig;

import java.util.function.Function;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Pace;
import org.myoloop.signals.Recording;

/** Hands samples straight to the estimator, with no link between. */
record DirectRig(String name, Kind kind, Function<Take, Recording> signals) implements Rig {
  @Override
  public String description() {
    return kind == Kind.SIMULATED
        ? "a virtual subject, with no link"
        : "recordings played again, with no link";
  }

  @Override
  public Acquisition acquire(Take take, Pace pace) {
    return new DirectAcquisition(signals.apply(take).play(), pace, System::nanoTime);
  }

  @Override
  public Recording record(Take take) {
    return signals.apply(take);
  }
}
