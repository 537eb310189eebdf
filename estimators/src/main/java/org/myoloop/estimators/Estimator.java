package org.myoloop.estimators;

import java.util.List;
import org.myoloop.signals.Role;

/**
 * A method of estimating torque, force or angle from EMG. Implementations are found with {@link
 * ServiceLoader}, so each needs a public constructor without arguments, and must hold no state.
 */
public interface Estimator {
  /** Returns the name by which scenarios and the command line choose it. */
  String name();

  String description();

  /** Returns the kinds of channel without which it cannot work. */
  default List<Role> needs() {
    return List.of(Role.EMG);
  }

  default Output gives() {
    return Output.TORQUE;
  }

  default List<Parameter> parameters() {
    return List.of();
  }

  /** Learns from trials that all have the same channels, and hold only finite values. */
  Model train(List<Example> examples, Settings settings);
}
