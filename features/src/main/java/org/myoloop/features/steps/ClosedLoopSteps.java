package org.myoloop.features.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Map;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ScenarioSweep;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.protocol.Protocol;

/** Steps that close the loop, through the exoskeleton or a cursor. */
public final class ClosedLoopSteps {
  private static final Range GAINS = new Range(0, 2000, Unit.PERCENT);

  private final ScenarioState state;

  public ClosedLoopSteps(ScenarioState state) {
    this.state = state;
  }

  @Given("the exoskeleton adds {quantity} of the estimate")
  @StepExamples("Given the exoskeleton adds 50 % of the estimate")
  public void assist(Quantity gain) {
    assistLate(gain, new Quantity(0, Unit.MILLISECOND));
  }

  @Given("the exoskeleton adds {quantity} of the estimate, {quantity} late")
  @StepExamples("Given the exoskeleton adds 300 % of the estimate, 200 ms late")
  public void assistLate(Quantity gain, Quantity delay) {
    double share = GAINS.check("The exoskeleton's gain", gain);
    double delaySeconds = CommandTiming.DELAYS.check("Its delay", delay);
    state.disturb(new PlanAction.Assist(share, delaySeconds));
  }

  @Given("commands arrive {quantity} late")
  @StepExamples("Given commands arrive 100 ms late")
  public void delayCommands(Quantity delay) {
    state.disturb(
        new PlanAction.DelayCommands(CommandTiming.DELAYS.check("The delay of commands", delay)));
  }

  @When("the estimator hangs at {quantity}")
  @StepExamples("When the estimator hangs at 5 s")
  public void hang(Quantity time) {
    double seconds = Protocol.LENGTHS.check("The time of the hang", time);
    state.disturb(new PlanAction.HangEstimator(seconds));
  }

  @When("the subject steers a cursor to {int} target(s)")
  @StepExamples("When the subject steers a cursor to 16 targets")
  public void steer(int targets) {
    state.apply(new PlanAction.Steer(targets));
  }

  /** This is a choice of method, so the report does not list it among the disturbances. */
  @Given("the target test has:")
  @StepExamples("Given the target test has:")
  public void setTest(DataTable table) {
    Map<String, String> settings = SettingsTable.read(table, "| dwell | 300 ms |");
    state.apply(new PlanAction.SetTargetTest(settings));
  }

  @When(
      "the subject steers a cursor to {int} target(s) at each {} from {quantity} to {quantity}{stepSize}")
  @StepExamples(
      "When the subject steers a cursor to 16 targets at each delay from 0 ms to 300 ms in steps of 100 ms")
  public void sweep(int targets, String disturbance, Quantity from, Quantity to, String step) {
    state.sweep(
        new ScenarioSweep(
            TrialSteps.axis(disturbance, from, to, step), new PlanAction.Steer(targets)));
  }
}
