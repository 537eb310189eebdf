package org.myoloop.simulator.protocol;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Direction;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/**
 * The built-in protocols. Each scales with one effort, a fraction of the subject's strength. Except
 * in a hold, each trial varies the order, size and timing of the efforts; see {@code
 * Instrument.CUE_VARIATION}.
 */
@API(status = API.Status.STABLE, since = "0.1")
public enum Protocols {
  /** The isometric wrist ramps of Ziai &amp; Menon 2011. */
  WRIST_RAMPS(
      Joint.WRIST, 0.5, "maximal flexion and extension, then ramps to 50 % and 25 % each way"),
  /** The isometric wrist steps of Khokhar et al. 2010. */
  WRIST_STEPS(
      Joint.WRIST, 0.5, "10 s steps of 10 % up and down, three times in each of four directions"),
  /** A steady isometric wrist flexion. */
  WRIST_HOLD(Joint.WRIST, 0.3, "rest, a ramp, then steady flexion at 30 %"),
  /** The elbow tasks of Mobasser &amp; Hashtrudi-Zaad 2012. */
  ELBOW_TASKS(
      Joint.ELBOW, 0.15, "level: free movement, constant loads, then isometric efforts to 15 %"),
  /** Elbow movements against a winder, with two loads and three speeds. */
  ELBOW_PULLEY(Joint.ELBOW, 0.5, "30° to 120° against a winder at 25 % and 50 %, at three speeds"),
  /** The elbow curls of Mamikoglu et al. */
  ELBOW_CURLS(
      Joint.ELBOW, 0.25, "upright curls with a 25 % hand weight, at a steady and a slowing speed"),
  /** A steady isometric elbow flexion at 90°. */
  ELBOW_HOLD(Joint.ELBOW, 0.3, "rest, a ramp, then steady flexion at 30 %, at 90°"),
  /**
   * Nine gestures of the wrist, the hand and the forearm. Without an effort, the subject performs
   * them by feel.
   */
  FOREARM_GESTURES(
      Joint.FOREARM,
      Gestures.COMFORTABLE_EFFORT,
      "nine gestures by feel, four times each in shuffled order: 4 s held, 2 s apart"),
  /** Smooth isometric efforts in flexion and deviation. */
  FOREARM_TWO_AXES(
      Joint.FOREARM, 0.4, "smooth efforts to 40 % in flexion and deviation, apart and together"),
  /** Steady grips, like those of Bazina et al. 2024. */
  FOREARM_GRIP(Joint.FOREARM, 1, "grips of 5 s at 100, 75, 50 and 25 %"),
  /** A steady isometric effort of the forearm. */
  FOREARM_HOLD(Joint.FOREARM, 0.3, "rest, a ramp, then steady flexion at 30 %");

  /** The time at which a hold has finished its rest and its ramp. */
  public static final double HOLD_STEADY_FROM_SECONDS = Protocol.HOLD_LEAD_IN_SECONDS;

  private static final Range EFFORTS = new Range(0, 100, Unit.PERCENT);

  private final Joint joint;
  private final double defaultEffort;
  private final String description;

  Protocols(Joint joint, double defaultEffort, String description) {
    this.joint = joint;
    this.defaultEffort = defaultEffort;
    this.description = description;
  }

  /** Returns the built-in protocol with this label. */
  public static Protocols named(String name) {
    return Names.find("protocol", name, List.of(values()), Protocols::label);
  }

  /** Returns the name as scenarios and the command line spell it, such as {@code wrist-ramps}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a one-line summary of the protocol at its default effort. */
  public String description() {
    return description;
  }

  double defaultEffort() {
    return defaultEffort;
  }

  public Protocol atDefaultEffort() {
    return at(OptionalDouble.empty(), false, List.of());
  }

  /** Returns the whole protocol at an effort from 0 to 1. */
  public Protocol at(double effort) {
    return at(OptionalDouble.of(effort), false, List.of());
  }

  /**
   * Returns the protocol, or only the named parts of it. The shortened form has fewer or briefer
   * repetitions; shortened curls keep only those at a steady speed.
   */
  Protocol at(OptionalDouble chosenEffort, boolean shortened, List<String> parts) {
    double effort = EFFORTS.check("The effort", chosenEffort.orElse(defaultEffort));
    parts.forEach(part -> Names.find("part of " + label(), part, parts(), name -> name));
    Predicate<List<String>> isSelected = names -> names.containsAll(parts);
    int repetitions = shortened || parts.contains("once") ? 1 : 3;
    LimbAnatomy limb = joint.limb();
    Protocol protocol =
        switch (this) {
          case WRIST_RAMPS ->
              WristProtocols.ramps(effort, !parts.contains("submaximal")).toProtocol(label(), limb);
          case WRIST_STEPS ->
              WristProtocols.steps(effort, repetitions, shortened ? 3 : 10, shortened ? 5 : 120)
                  .toProtocol(label(), limb);
          case ELBOW_TASKS ->
              ElbowProtocols.tasks(effort, shortened ? 4 : 10, shortened ? 4 : 8, isSelected)
                  .toProtocol(label(), limb);
          case ELBOW_PULLEY ->
              ElbowProtocols.pulley(
                      effort,
                      shortened ? 8 : 20,
                      shortened || !parts.isEmpty() ? 2 : 30,
                      isSelected)
                  .toProtocol(label(), limb);
          case ELBOW_CURLS ->
              ElbowProtocols.curls(effort, shortened ? 8 : 16, isSelected)
                  .toProtocol(label(), limb);
          case FOREARM_GESTURES ->
              ForearmProtocols.gestures(
                      effort,
                      chosenEffort.isEmpty(),
                      shortened ? 1 : 4,
                      parts().stream()
                          .filter(name -> parts.isEmpty() || parts.contains(name))
                          .toList())
                  .toProtocol(label(), limb);
          case FOREARM_TWO_AXES ->
              ForearmProtocols.twoAxes(effort, shortened ? 1 : 2, isSelected)
                  .toProtocol(label(), limb);
          case FOREARM_GRIP -> ForearmProtocols.grips(effort).toProtocol(label(), limb);
          case WRIST_HOLD, ELBOW_HOLD, FOREARM_HOLD -> hold(limb, limb.direction(0, 1), effort);
        };
    if (!parts.isEmpty()
        && protocol.phases().stream()
            .allMatch(phase -> phase.isSteady() && phase.gesture().isEmpty())) {
      throw new InputException(
          "No part of %s is %s. Name fewer.".formatted(label(), String.join(" and ", parts)));
    }
    return protocol;
  }

  /** Returns the names by which sections of the protocol can be picked. */
  public List<String> parts() {
    return switch (this) {
      case WRIST_RAMPS -> List.of("submaximal");
      case WRIST_STEPS -> List.of("once");
      case ELBOW_TASKS -> List.of("light load", "isotonic", "isometric");
      case ELBOW_PULLEY -> List.of("working", "light", "heavy", "slow", "medium", "fast");
      case ELBOW_CURLS -> List.of("steady", "slowing");
      case FOREARM_GESTURES -> Gestures.of(joint.limb());
      case FOREARM_TWO_AXES -> List.of("apart", "together");
      default -> List.of();
    };
  }

  /**
   * Returns a rest, a ramp and a steady effort, 30 s in all. {@link Protocol#lasting} extends the
   * steady effort instead of repeating the ramp.
   */
  public static Protocol hold(Joint joint, String direction, double effort) {
    return hold(joint.limb(), joint.limb().direction(direction), effort);
  }

  /** Returns a hold in one of the directions that 0.1 knew. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public static Protocol hold(Joint joint, Direction direction, double effort) {
    return hold(joint, direction.label(), effort);
  }

  /** Returns a hold of any limb. */
  @API(status = API.Status.INTERNAL)
  public static Protocol hold(LimbAnatomy limb, AxisDirection direction, double effort) {
    return new ProtocolBuilder()
        .fix(limb.axes().get(0).referenceDeg())
        .push(direction, 0, 1)
        .push(direction, EFFORTS.check("The effort", effort), 1)
        .stay(Protocol.LENGTHS.greatest() - HOLD_STEADY_FROM_SECONDS)
        .toProtocol(limb.name() + "-hold", limb)
        .lasting(30);
  }

  /** The name that {@link #atDefaultEffort()} had in 0.1. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public Protocol usual() {
    return atDefaultEffort();
  }
}
