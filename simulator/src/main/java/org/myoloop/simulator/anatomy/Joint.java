package org.myoloop.simulator.anatomy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.file.Toml;

/** A joint that can be simulated. */
@API(status = API.Status.STABLE, since = "0.1")
public enum Joint {
  /** The forearm, pronated, in a rig that holds its rotation and its hand. */
  WRIST,
  ELBOW,
  /** Flexion and deviation of the wrist, rotation, and the closing and opening of the hand. */
  FOREARM;

  private static final int WRIST_AXES = 2;
  private static final double PRONATED_DEG = 80;

  private static final Map<Joint, LimbAnatomy> LIMBS = new ConcurrentHashMap<>();

  /** Returns the joint with this label. */
  public static Joint named(String name) {
    return Names.find("joint", name, List.of(values()), Joint::label);
  }

  /** Returns the name in lower case, as scenarios and the command line spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the anatomy of the average subject. */
  @API(status = API.Status.INTERNAL)
  public LimbAnatomy limb() {
    return LIMBS.computeIfAbsent(this, Joint::read);
  }

  private LimbAnatomy read() {
    return this == WRIST
        ? FOREARM.read().restrainedTo(WRIST_AXES, label(), PRONATED_DEG)
        : Toml.readResource(label() + ".toml", LimbAnatomy.class);
  }

  /** Returns the joint that has this anatomy, and throws if it is from a user's file. */
  @API(status = API.Status.INTERNAL)
  public static Joint of(LimbAnatomy limb) {
    return Arrays.stream(values())
        .filter(joint -> joint.label().equals(limb.name()) && joint.limb().equals(limb))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The %s is from an anatomy file, and is not a built-in joint."
                        .formatted(limb.name())));
  }

  /** Throws an {@link InputException} if this joint cannot turn in the direction. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public void require(Direction direction) {
    limb().direction(direction.label());
  }
}
