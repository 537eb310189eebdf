package org.myoloop.features.plan;

import org.myoloop.signals.InputException;

/** A trial that each subject makes once at every level of one disturbance. */
public record ScenarioSweep(SweepAxis axis, PlanAction.OnTrial trial) {
  public ScenarioSweep {
    if (axis.precedesTraining()) {
      throw new InputException(
          "The %s holds in training too, so it cannot be swept after it. Use an outline, or 'myoloop sweep'."
              .formatted(axis.name()));
    }
  }
}
