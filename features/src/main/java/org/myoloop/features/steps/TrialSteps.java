package org.myoloop.features.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ProtocolOptions;
import org.myoloop.features.plan.ScenarioSweep;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;

/** Steps that run a trial through the rig. */
public final class TrialSteps {
  private final ScenarioState state;

  public TrialSteps(ScenarioState state) {
    this.state = state;
  }

  @When("the subject performs {string}{manner}")
  @StepExamples({
    "When the subject performs \"wrist-ramps\"",
    "When the subject performs \"wrist-hold\" at 50 % effort in extension for 10 s",
    "When the subject performs \"elbow-curls\" against a weight of 2 kg",
    "When the subject performs \"wrist-hold\" at 33 N in extension",
    "When the subject performs \"elbow-pulley\" (heavy, fast)",
    "When the subject performs \"my-target.csv\""
  })
  public void perform(String name, ProtocolOptions options) {
    state.apply(
        options.isHoldAtForce(name)
            ? new PlanAction.Perform(subject -> options.holdAtForce(name, subject.virtualSetup()))
            : PlanAction.Perform.of(state.inputs().protocol(name, options)));
  }

  @When("the subject performs {string}{manner} until exhausted")
  @StepExamples("When the subject performs \"elbow-hold\" at 50 % effort until exhausted")
  public void exhaust(String name, ProtocolOptions options) {
    if (options.variation().seconds().isPresent()) {
      throw new InputException(
          "A trial lasts either for a time or until exhausted. Leave one out.");
    }
    state.apply(new PlanAction.PerformToExhaustion(state.inputs().protocol(name, options)));
  }

  @When("the subject performs {string}{manner} at each {} from {quantity} to {quantity}{stepSize}")
  @StepExamples({
    "When the subject performs \"wrist-ramps\" at each shift from 0 mm to 20 mm",
    "When the subject performs \"wrist-ramps\" at each hum from 0 µV to 100 µV in steps of 25 µV"
  })
  public void sweep(
      String name,
      ProtocolOptions options,
      String disturbance,
      Quantity from,
      Quantity to,
      String step) {
    state.sweep(
        new ScenarioSweep(
            axis(disturbance, from, to, step),
            PlanAction.Perform.of(state.inputs().protocol(name, options))));
  }

  static SweepAxis axis(String disturbance, Quantity from, Quantity to, String step) {
    return SweepAxis.spanning(
        disturbance, exact(from), exact(to), Optional.of(step).filter(size -> !size.isEmpty()));
  }

  private static String exact(Quantity quantity) {
    return quantity.value() + " " + quantity.unit().symbol();
  }

  @ParameterType(" in steps of " + ParameterTypes.QUANTITY + "|")
  public String stepSize(@Nullable String text) {
    return Objects.requireNonNullElse(text, "").replaceFirst(" in steps of ", "");
  }

  /** This is a choice of method, so the report does not list it among the disturbances. */
  @Given("the cues keep their fixed sequence")
  @StepExamples("Given the cues keep their fixed sequence")
  public void fixCues() {
    state.apply(new PlanAction.FixCues());
  }

  @When("the rest of the training trial is the test")
  @StepExamples("When the rest of the training trial is the test")
  public void testOnTheRest() {
    state.apply(new PlanAction.TestOnHeldOut());
  }

  @When("{string} is replayed")
  @StepExamples("When \"day-3.csv\" is replayed")
  public void replay(String name) {
    state.apply(new PlanAction.Replay(state.inputs().recording(name)));
  }
}
