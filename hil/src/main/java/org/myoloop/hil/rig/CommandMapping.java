package org.myoloop.hil.rig;

import java.util.List;
import org.myoloop.estimators.EffortClass;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Role;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.exoskeleton.Exoskeleton;

/** Turns what a model gives for one frame into commands. */
@FunctionalInterface
public interface CommandMapping {
  /** The number of commands: one for each motor of the exoskeleton, or each axis of the screen. */
  int COMMANDS = 2;

  /** Returns a new array of commands, in which 1 is a full one, for a model's raw outputs. */
  double[] commands(double[] outputs);

  /** Returns the mapping by which the exoskeleton adds a multiple of each estimated torque. */
  static CommandMapping assisting(Trained model, LimbAnatomy limb, double gain) {
    int[] axes = model.targets().stream().mapToInt(target -> drivenAxis(target, limb)).toArray();
    List<EffortClass> classes = model.classes();
    return outputs -> {
      double[] shares = new double[COMMANDS];
      for (int k = 0; k < axes.length; k++) {
        double torqueNm =
            classes.isEmpty() ? outputs[k] : EffortClass.torqueOf(classes, outputs[k]);
        shares[axes[k]] = gain * torqueNm / Exoskeleton.limitNm(axes[k]);
      }
      return shares;
    };
  }

  private static int drivenAxis(Channel target, LimbAnatomy limb) {
    if (target.role() != Role.TORQUE) {
      throw new InputException(
          "The exoskeleton is driven by a torque, and the estimator gives %s. Train it on a torque."
              .formatted(target.name()));
    }
    int axis = limb.axisOf(target);
    if (axis >= Exoskeleton.AXES) {
      throw new InputException(
          "The exoskeleton has no motor for %s. Train the estimator on flexion or deviation."
              .formatted(limb.axes().get(axis).name()));
    }
    return axis;
  }
}
