package org.myoloop.simulator;

import java.util.List;
import java.util.OptionalDouble;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.body.FibreState;
import org.myoloop.simulator.muscle.Discharges;

/** A body that is simulated as it is read. */
record LiveBody(BodySimulation body, List<MechanicalChannel> channels) implements BodySource {
  @Override
  public Discharges tick() {
    return body.tick();
  }

  @Override
  public FibreState fibres() {
    return body.fibres();
  }

  @Override
  public void readSensors(double[] frame, int firstIndex) {
    for (int c = 0; c < channels.size(); c++) {
      frame[firstIndex + c] = channels.get(c).reading().applyAsDouble(body);
    }
  }

  @Override
  public OptionalDouble failureSeconds() {
    return body.failureSeconds();
  }
}
