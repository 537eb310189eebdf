package org.myoloop.hil.rig;

import java.util.function.Function;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.hil.latency.Delays;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.exoskeleton.Exoskeleton;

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
  public Assistance.Result assist(Take.Performance take, Trained model, Assistance assistance) {
    Exoskeleton exoskeleton = new Exoskeleton();
    Acquisition direct =
        new Relay(new DirectAcquisition(take.wearing(exoskeleton), () -> 0)) {
          @Override
          public void actuate(double... shares) {
            exoskeleton.command(shares);
          }
        };
    double seconds = take.protocol().seconds();
    return new Assistance.Result(
        Delivery.of(assistance.drive(direct, model), seconds), exoskeleton.wear(seconds));
  }

  @Override
  public Delays delays(Take take, Trained model) {
    return Delays.measure(
        new DirectAcquisition(signals.apply(take).play(), System::nanoTime),
        model::start,
        PACED_SECONDS);
  }
}
