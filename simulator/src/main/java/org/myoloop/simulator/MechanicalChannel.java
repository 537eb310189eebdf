package org.myoloop.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.body.JointMechanics;
import org.myoloop.simulator.surface.SurfaceEmg;

/** A channel other than EMG, with the function that reads its value from the body. */
record MechanicalChannel(Channel channel, ToDoubleFunction<BodySimulation> reading) {
  /** Returns the channels that a rig's sensors can measure. */
  static List<MechanicalChannel> sensors(LimbAnatomy limb) {
    List<MechanicalChannel> channels = new ArrayList<>();
    List<Axis> axes = limb.axes();
    for (Axis axis : axes) {
      int a = axes.indexOf(axis);
      channels.add(
          axis.kind() == Axis.Kind.GRIP
              ? of(Role.FORCE, axis.name(), body -> body.mechanics().handForceNewtons(a))
              : of(Role.TORQUE, axis.name(), body -> body.mechanics().torqueNm(a)));
    }
    channels.add(
        new MechanicalChannel(
            new Channel("force", Role.FORCE, Unit.NEWTON, SurfaceEmg.RATE_HZ),
            aboutWorkingAxis(JointMechanics::handForceNewtons)));
    for (Axis axis : axes) {
      int a = axes.indexOf(axis);
      channels.add(of(Role.ANGLE, axis.name(), body -> body.mechanics().angleRad(a)));
    }
    channels.add(
        of(Role.VELOCITY, "joint", aboutWorkingAxis(JointMechanics::velocityRadPerSecond)));
    channels.add(
        of(
            Role.ACCELERATION,
            "joint",
            aboutWorkingAxis(JointMechanics::accelerationRadPerSecond2)));
    return channels;
  }

  private static ToDoubleFunction<BodySimulation> aboutWorkingAxis(
      ToDoubleBiFunction<JointMechanics, Integer> reading) {
    return body -> reading.applyAsDouble(body.mechanics(), body.mechanics().workingAxis());
  }

  /** Returns the ground-truth channels, which no sensor can measure. */
  static List<MechanicalChannel> groundTruth(LimbAnatomy limb) {
    List<MechanicalChannel> channels = new ArrayList<>();
    channels.add(groundTruth("cue", Unit.NONE, body -> body.cursor().target()));
    for (MuscleAnatomy muscle : limb.muscles()) {
      int m = limb.muscles().indexOf(muscle);
      channels.add(
          groundTruth("activation_" + muscle.name(), Unit.NONE, body -> body.activation(m)));
      channels.add(
          groundTruth(
              "tension_" + muscle.name(), Unit.NEWTON, body -> body.mechanics().tensionNewtons(m)));
      channels.add(
          groundTruth(
              "conduction_" + muscle.name(),
              Unit.NONE,
              body -> body.pools().get(m).relativeConductionVelocity()));
    }
    for (Axis axis : limb.axes().size() > 1 ? limb.axes() : List.<Axis>of()) {
      int a = limb.axes().indexOf(axis);
      channels.add(groundTruth("cue_" + axis.name(), Unit.NONE, body -> body.cursor().target(a)));
    }
    return channels;
  }

  private static MechanicalChannel of(
      Role role, String site, ToDoubleFunction<BodySimulation> reading) {
    return new MechanicalChannel(Channel.of(role, site, SurfaceEmg.RATE_HZ), reading);
  }

  private static MechanicalChannel groundTruth(
      String name, Unit unit, ToDoubleFunction<BodySimulation> reading) {
    return new MechanicalChannel(new Channel(name, Role.OTHER, unit, SurfaceEmg.RATE_HZ), reading);
  }
}
