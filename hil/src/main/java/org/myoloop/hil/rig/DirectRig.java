package org.myoloop.hil.rig;

import java.util.function.Function;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.Delays;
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
  public Delivery record(Take take) {
    return Delivery.whole(signals.apply(take), "");
  }

  @Override
  public Delays delays(Take take, Trained model) {
    return Delays.measure(
        new DirectAcquisition(signals.apply(take).play(), System::nanoTime),
        model::start,
        PACED_SECONDS);
  }
}
