package org.myoloop.features.steps;

import io.cucumber.java.en.When;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.signals.Quantity;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setting;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;

/** Steps that move, lift or replace the electrodes. */
public final class ElectrodeSteps {
  private final ScenarioState state;

  public ElectrodeSteps(ScenarioState state) {
    this.state = state;
  }

  @When("the electrodes shift {quantity} across the fibres/fibers{when}")
  @StepExamples({
    "When the electrodes shift 5 mm across the fibres",
    "When the electrodes shift 5 mm across the fibres from 10 s to 20 s"
  })
  public void shiftAcross(Quantity distance, Timing timing) {
    move(Disturbance.SHIFT.givenIn(distance.unit()), distance, timing);
  }

  @When("the electrodes shift {quantity} round/around the limb/forearm{when}")
  @StepExamples("When the electrodes shift 45° round the limb")
  public void shiftAround(Quantity amount, Timing timing) {
    shiftAcross(amount, timing);
  }

  @When("the electrodes shift {quantity} along the fibres/fibers{when}")
  @StepExamples("When the electrodes shift 5 mm along the fibres")
  public void shiftAlong(Quantity distance, Timing timing) {
    move(Disturbance.SHIFT_ALONG, distance, timing);
  }

  @When("the electrodes rotate {quantity}{when}")
  @StepExamples("When the electrodes rotate 20°")
  public void rotate(Quantity angle, Timing timing) {
    move(Disturbance.ROTATION, angle, timing);
  }

  @When("the {string} electrode lifts{when}")
  @StepExamples("When the \"FCR\" electrode lifts at 10 s")
  public void lift(String electrode, Timing timing) {
    state.changeSetup(setup -> setup.withLifted(electrode, timing));
  }

  @When("the electrodes are put back on the next day")
  @StepExamples("When the electrodes are put back on the next day")
  public void nextDay() {
    state.changeSetup(Setup::nextDay);
  }

  private void move(Setting disturbance, Quantity amount, Timing timing) {
    state.changeSetup(
        setup -> setup.movedBy(disturbance, DisturbanceSteps.checked(disturbance, amount), timing));
  }
}
