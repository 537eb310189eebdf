package org.myoloop.hil.rig;

import java.util.TreeMap;
import java.util.stream.Stream;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.Channel;
import org.myoloop.simulator.steering.SteeringProtocol;

/**
 * A target test with the loop that moves its cursor.
 *
 * @param training says how the model was trained, in words that are the same in every run
 */
public record Steering(SteeringProtocol protocol, ClosedLoop loop, String training) {
  /**
   * Returns everything that decides how the cursor behaves. A person's saved test serves only if
   * all of it agrees.
   */
  public String signature() {
    Trained model = loop.model();
    return String.join(
        "; ",
        protocol.test().describe(),
        protocol.directionLabels().toString(),
        "late by %s, hanging at %s"
            .formatted(loop.timing().delaySeconds(), loop.timing().hangSeconds()),
        model.estimator().name() + new TreeMap<>(model.settings().given()),
        Stream.concat(model.inputs().stream(), model.targets().stream())
            .map(Channel::name)
            .toList()
            .toString(),
        training);
  }
}
