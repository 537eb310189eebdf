package org.myoloop.hil.rig;

import java.util.List;
import java.util.function.Function;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.setup.Setup;

/** Hands samples straight to the estimator, with no link between. */
record DirectRig(String name, Kind kind, Function<TrialSource, Recording> signals) implements Rig {
  @Override
  public String description() {
    return kind == Kind.SIMULATED
        ? "a virtual subject, with no link"
        : "recordings played again, with no link";
  }

  @Override
  public boolean hasLink() {
    return false;
  }

  @Override
  public List<Subject> performers(List<Setup> setups) {
    if (kind == Kind.REPLAYED) {
      throw new InputException(
          "The replay rig plays recordings. Write: Given recordings on the \"replay\" rig");
    }
    return Rig.super.performers(setups);
  }

  @Override
  public Subject recordedSubject() {
    if (kind == Kind.SIMULATED) {
      throw new InputException(
          "The simulated rig needs a virtual subject. Put recordings on the \"replay\" or \"serial\" rig.");
    }
    return Rig.super.recordedSubject();
  }

  @Override
  public AcquiredTrial record(TrialSource trial) {
    return AcquiredTrial.lossless(signals.apply(trial), "");
  }

  @Override
  public AcquiredTrial recordInLoop(TrialSource.Performance trial, Plant plant, ClosedLoop loop) {
    Acquisition direct =
        new Relay(new DirectAcquisition(plant.signals(), () -> 0)) {
          @Override
          public void actuate(double... shares) {
            plant.commands().accept(shares);
          }
        };
    return AcquiredTrial.of(loop.over(direct), Double.POSITIVE_INFINITY);
  }
}
