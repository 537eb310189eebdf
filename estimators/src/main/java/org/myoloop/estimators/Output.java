package org.myoloop.estimators;

import java.util.List;
import org.apiguardian.api.API;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;

/** The kind of quantity that an estimator outputs. */
@API(status = API.Status.STABLE, since = "0.1")
public enum Output {
  /** A torque or a force, whichever it was trained on. */
  TORQUE,
  /** A class of effort, and the torque that it represents. */
  CLASS,
  /** A joint angle. */
  ANGLE,
  /**
   * One of the classes that the training data names, such as a gesture. See {@link ClassOutput}.
   */
  NAMED_CLASS;

  /** Returns the recording's first channel that is a valid target for this kind of output. */
  public Channel defaultTarget(Recording recording) {
    if (this == NAMED_CLASS) {
      throw new InputException(
          "This estimator gives named classes, and the trial has no labels. Use forearm-gestures or a labelled recording, or choose another estimator.");
    }
    List<Role> roles = this == ANGLE ? List.of(Role.ANGLE) : List.of(Role.TORQUE, Role.FORCE);
    return recording.channels().stream()
        .filter(channel -> roles.contains(channel.role()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "This estimator needs %s as its target, and there is none. Name such a column, give the device an input for that sensor, or choose another estimator."
                        .formatted(this == ANGLE ? "an angle" : "a torque or a force")));
  }

  /** The name that {@link #defaultTarget} had in 0.1. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public Channel usualTarget(Recording recording) {
    return defaultTarget(recording);
  }
}
