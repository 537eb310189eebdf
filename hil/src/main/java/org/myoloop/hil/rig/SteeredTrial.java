package org.myoloop.hil.rig;

import org.myoloop.hil.link.RigException;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.steering.SteeringLog;
import org.myoloop.simulator.steering.SteeringProtocol;
import org.myoloop.simulator.steering.TargetTask;
import org.myoloop.simulator.steering.VirtualUser;

/**
 * A target test that has been taken.
 *
 * @param performed what the subject did, as far as a later trial needs to know
 */
public record SteeredTrial(
    TrialSource.Performance performed, AcquiredTrial acquired, SteeringLog log) {
  /** Has a virtual user take the test on a rig. */
  static SteeredTrial byVirtualUser(Rig rig, TrialSource.Performance trial, Steering steering) {
    SteeringProtocol protocol = steering.protocol();
    TargetTask task = protocol.begin(trial.setup(), trial.trial());
    VirtualUser user = new VirtualUser(trial.setup(), protocol);
    Simulation subject =
        trial
            .open()
            .following(
                offsets -> {
                  task.step();
                  user.watch(task.screen(), offsets);
                  return !task.isOver();
                });
    AcquiredTrial acquired =
        rig.recordInLoop(trial, new Plant(subject, task::command), steering.loop());
    if (!task.isOver()) {
      throw new RigException("The stream ended before the last target. Check the link.");
    }
    return new SteeredTrial(
        new TrialSource.Performance(trial.setup(), user.performed(), trial.trial()),
        acquired,
        task.log());
  }
}
