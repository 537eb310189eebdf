package org.myoloop.features.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.myoloop.features.plan.DriverTestPlan;
import org.myoloop.features.runner.DriverTestState;
import org.myoloop.features.scenario.EvidenceCollector;
import org.myoloop.features.scenario.ScenarioContext;
import org.myoloop.features.scenario.ScenarioFiles;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingFile;

/** Steps that test a driver by itself. */
public final class DriverSteps {
  private static final Range LENGTHS = new Range(0.1, 86_400, Unit.SECOND);

  private final ScenarioContext context;
  private final ScenarioState state;
  private final EvidenceCollector results;

  public DriverSteps(ScenarioContext context, ScenarioState state, EvidenceCollector results) {
    this.context = context;
    this.state = state;
    this.results = results;
  }

  @Given("the {string} driver")
  @StepExamples({"Given the \"cyton\" driver", "Given the \"spikerbox channels=4\" driver"})
  public void driver(String spec) {
    state.setUpDriver(DriverTestState.of(spec, context.run().options(), context.files()::find));
  }

  @Given("the {string} device, read by {string}")
  @StepExamples("Given the \"cyton\" device, read by \"python3 reader.py {port}\"")
  public void program(String spec, String command) {
    driver(spec);
    changePlan(plan -> plan.readBy(context.files().command(command)));
  }

  @Given("a virtual clock")
  @StepExamples("Given a virtual clock")
  public void virtualClock() {
    changePlan(DriverTestPlan::onVirtualClock);
  }

  @Given("no baud limit")
  @StepExamples("Given no baud limit")
  public void noBaudLimit() {
    changePlan(DriverTestPlan::withoutBaudLimit);
  }

  private void changePlan(UnaryOperator<DriverTestPlan> change) {
    state.changeDriver(driver -> driver.changed(change));
  }

  @When("the device streams for {quantity}")
  @StepExamples("When the device streams for 2 s")
  public void stream(Quantity time) {
    state.changeDriver(
        driver -> driver.stream(LENGTHS.check("The length of the stream", time), context.run()));
  }

  @Given("the capture {string}")
  @StepExamples("Given the capture \"bench.capture\"")
  public void capture(String name) {
    replay(name, Optional.empty(), Optional.empty());
  }

  @Given("the capture {string}, which should give {string}")
  @StepExamples("Given the capture \"bench.capture\", which should give \"bench.csv\"")
  public void captureWithSamples(String name, String expected) {
    replay(name, Optional.of(expected), Optional.empty());
  }

  @Given("the capture {string}, read by {string}")
  @StepExamples("Given the capture \"bench.capture\", read by \"python3 reader.py {port}\"")
  public void captureForProgram(String name, String command) {
    replay(name, Optional.empty(), Optional.of(command));
  }

  @Given("the capture {string}, which should give {string}, read by {string}")
  @StepExamples(
      "Given the capture \"bench.capture\", which should give \"bench.csv\", read by \"./reader {port}\"")
  public void captureWithSamplesForProgram(String name, String expected, String command) {
    replay(name, Optional.of(expected), Optional.of(command));
  }

  private void replay(String name, Optional<String> expected, Optional<String> command) {
    ScenarioFiles files = context.files();
    state.setUpDriver(
        DriverTestState.replay(
            SerialCapture.read(files.find(name)),
            expected.map(
                samples -> RecordingFile.read(files.find(samples), OptionalDouble.empty()).rows()),
            command.map(files::command),
            context.run().options()));
  }

  @Then("the driver gives up, saying {string}")
  @StepExamples("Then the driver gives up, saying \"baud\"")
  public void requireError(String words) {
    results.requireDriverError(words);
  }
}
