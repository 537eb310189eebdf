package org.myoloop.features.steps;

import io.cucumber.java.en.When;
import java.util.List;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setting;
import org.myoloop.simulator.setup.Timing;

/** Steps that change the subject, the noise or the instrument. */
public final class DisturbanceSteps {
  private final ScenarioState state;

  public DisturbanceSteps(ScenarioState state) {
    this.state = state;
  }

  @When("the {} is/are set to {quantity}{when}")
  @StepExamples({
    "When the fat is set to 9 mm",
    "When the impedance is set to 500 kΩ from 5 s to 20 s"
  })
  public void set(String name, Quantity value, Timing timing) {
    Setting setting =
        Names.find("setting", name.replace('-', ' '), Setting.all(), Setting::label)
            .givenIn(value.unit());
    state.changeSetup(setup -> setup.with(setting, checked(setting, value), timing));
  }

  @When("one hour passes")
  @StepExamples("When one hour passes")
  public void hourLater() {
    later(new Quantity(1, Unit.HOUR));
  }

  @When("{quantity} pass(es)")
  @StepExamples("When 20 min pass")
  public void later(Quantity time) {
    state.changeSetup(setup -> setup.later(checked(Disturbance.AFTER, time)));
  }

  @When("the forearm is {word}{when}")
  @StepExamples({"When the forearm is supinated", "When the forearm is neutral from 5 s to 8 s"})
  public void posture(String posture, Timing timing) {
    state.changeSetup(
        setup -> setup.with(Disturbance.POSTURE, Disturbance.POSTURE.parse(posture), timing));
  }

  @When("the joint is flexed by {quantity}{when}")
  @StepExamples("When the joint is flexed by 30°")
  public void flex(Quantity angle, Timing timing) {
    state.changeSetup(
        setup -> setup.movedBy(Disturbance.FLEXION, checked(Disturbance.FLEXION, angle), timing));
  }

  @When("{quantity} hum of {quantity} reaches the electrodes{when}")
  @StepExamples("When 50 Hz hum of 40 µV reaches the electrodes")
  public void hum(Quantity frequency, Quantity size, Timing timing) {
    state.changeSetup(
        setup ->
            setup
                .with(Instrument.MAINS, checked(Instrument.MAINS, frequency))
                .with(Disturbance.HUM, checked(Disturbance.HUM, size), timing));
  }

  @When("motion artefacts/artifacts of {quantity} reach the electrodes{when}")
  @StepExamples("When motion artefacts of 2 mV reach the electrodes")
  public void artefacts(Quantity size, Timing timing) {
    set(Disturbance.MOTION_ARTEFACT.key(), size, timing);
  }

  @When("{word} is switched off")
  @StepExamples({"When crosstalk is switched off", "When fatigue is switched off"})
  public void switchOff(String name) {
    Setting setting =
        Names.find(
            "switch",
            name,
            List.of(Disturbance.CROSSTALK, Disturbance.FATIGUE, Disturbance.NOISE, Disturbance.HUM),
            Setting::key);
    state.changeSetup(setup -> setup.with(setting, 0));
  }

  @When("the subject holds {quantity} effort for {quantity}")
  @StepExamples("When the subject holds 50 % effort for 60 s")
  public void tire(Quantity effort, Quantity time) {
    state.changeSetup(setup -> setup.tiredByHolding(effort, time));
  }

  @When("the subject holds {quantity} effort for {quantity} in {}")
  @StepExamples("When the subject holds 50 % effort for 60 s in extension")
  public void tireIn(Quantity effort, Quantity time, String direction) {
    state.changeSetup(setup -> setup.tiredByHolding(effort, time, direction));
  }

  @When("the subject rests for {quantity}")
  @StepExamples("When the subject rests for 5 min")
  public void rest(Quantity time) {
    state.changeSetup(setup -> setup.afterResting(time.siAs(Unit.SECOND, "The rest")));
  }

  static double checked(Setting setting, Quantity value) {
    return setting.range().check("The " + setting.label(), value);
  }
}
