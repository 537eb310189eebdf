package org.myoloop.hil.physical;

import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.Block;
import org.myoloop.simulator.steering.SteeringProtocol;
import org.myoloop.simulator.steering.TargetTask;

/**
 * Runs a person's target test on the clock of their samples, shows it, and ends the stream with it.
 * Commands move the cursor.
 */
final class CursorAcquisition extends Relay {
  private final TargetTask task;
  private final SteeringProtocol protocol;
  private final LiveView view;
  private long frames;
  private long steps;

  CursorAcquisition(
      Acquisition signals, TargetTask task, SteeringProtocol protocol, LiveView view) {
    super(signals);
    this.task = task;
    this.protocol = protocol;
    this.view = view;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    if (task.isOver() || !inner.read(into)) {
      return false;
    }
    frames += into.frames();
    for (; steps * TargetTask.STEP_SECONDS < frames / rateHz(); steps++) {
      task.step();
      view.screen(task.screen(), protocol);
    }
    return true;
  }

  @Override
  public void actuate(double... shares) {
    task.command(shares);
  }
}
