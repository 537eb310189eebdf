package org.myoloop.features.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ProtocolOptions;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.features.runner.CohortTrials;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.scenario.ScenarioContext;
import org.myoloop.features.scenario.ScenarioState;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/** Steps that choose an estimator and train it. */
public final class EstimatorSteps {
  private final ScenarioContext context;
  private final ScenarioState state;

  public EstimatorSteps(ScenarioContext context, ScenarioState state) {
    this.context = context;
    this.state = state;
  }

  /** Returns an estimator and the settings that the command line gave it. */
  @ParameterType("\"[^\"]*\" estimator|estimator under test")
  public EstimatorChoice candidate(String text) {
    RunContext run = context.run();
    if (!text.startsWith("\"")) {
      return new EstimatorChoice(run.underTest(), run.underTestSettings());
    }
    String name = text.substring(1, text.lastIndexOf('"'));
    return new EstimatorChoice(
        name.startsWith(ProgramCommand.PREFIX)
            ? run.estimator(name, context.files().command(name).folder())
            : run.estimator(name),
        Settings.DEFAULT);
  }

  /** An estimator with its settings. */
  public record EstimatorChoice(Estimator estimator, Settings settings) {}

  @Given("the {candidate} trained on {share}{names}{manner}{others}")
  @StepExamples({
    "Given the \"ols\" estimator trained on \"wrist-ramps\"",
    "Given the \"ols\" estimator trained on \"day-1.csv\" and \"day-2.csv\"",
    "Given the \"ols\" estimator trained on 25 % of \"wrist-ramps\"",
    "Given the \"lda\" estimator trained on \"forearm-gestures\" from 8 other subjects",
    "Given the estimator under test trained on \"wrist-ramps\" at 40 % effort for 20 s"
  })
  public void train(
      EstimatorChoice choice,
      TrainingSplit share,
      List<String> names,
      ProtocolOptions options,
      Others others) {
    state.inputs().expectTargetsOf(choice.estimator());
    TrainingPlan plan =
        new TrainingPlan(
            choice.estimator(), choice.settings(), sources(names, options, others), share);
    state.useEstimator(choice.estimator());
    state.apply(new PlanAction.Train(plan));
  }

  /** How many other subjects perform the training; none if the tested subject does. */
  public record Others(OptionalInt count) {}

  @ParameterType(" from \\d{1,9} other subjects?|")
  public Others others(@Nullable String text) {
    return new Others(
        Stream.ofNullable(text)
            .filter(words -> !words.isEmpty())
            .mapToInt(words -> Integer.parseInt(words.replaceAll("\\D", "")))
            .findFirst());
  }

  private Function<Subject, List<TrialSource>> sources(
      List<String> names, ProtocolOptions options, Others others) {
    return others.count().isEmpty()
        ? state.inputs().trainingSources(names, options)
        : TrainingPlan.byOthers(
            names.stream().map(name -> state.inputs().protocol(name, options)).toList(),
            others.count().getAsInt());
  }

  @When("the estimator is also trained on {names}{manner}{others}")
  @StepExamples("When the estimator is also trained on \"forearm-gestures\" at 20 % effort")
  public void alsoTrain(List<String> names, ProtocolOptions options, Others others) {
    state.apply(new PlanAction.AlsoTrain(sources(names, options, others)));
  }

  @Given("the class for rest is {string}")
  @StepExamples("Given the class for rest is \"0\"")
  public void nameRest(String label) {
    state.inputs().nameRest(label);
  }

  @When("the estimator is retrained")
  @StepExamples("When the estimator is retrained")
  public void retrain() {
    state.apply(new PlanAction.Retrain());
  }

  @Given("the estimator saved in {string}")
  @StepExamples("Given the estimator saved in \"model.json\"")
  public void load(String name) {
    Trained model =
        context
            .run()
            .rehearsedModels()
            .map(saved -> saved.get(outputFile(name)))
            .orElseGet(() -> context.run().load(context.files().find(name)));
    state.useEstimator(model.estimator());
    state.inputs().expectTargetsOf(model);
    state.apply(new PlanAction.LoadModel(model));
  }

  @When("the estimator is saved to {string}")
  @StepExamples("When the estimator is saved to \"model.json\"")
  public void save(String name) {
    CohortTrials cohort = state.trials().requireCohort();
    if (cohort.subjects().size() > 1) {
      throw new InputException(
          "A cohort has a model for each subject. Save from a scenario with one subject.");
    }
    Trained model = cohort.first().model();
    context
        .run()
        .rehearsedModels()
        .ifPresentOrElse(
            saved -> saved.put(outputFile(name), model),
            () -> ModelFile.write(model, context.files().resolveOutput(name)));
  }

  private Path outputFile(String name) {
    return context.files().resolveOutput(name).toAbsolutePath().normalize();
  }

  @Given("the EMG is normalised/normalized by a hold of {quantity}")
  @StepExamples("Given the EMG is normalised by a hold of 6 N·m")
  public void normalise(Quantity torque) {
    state.apply(new PlanAction.Normalise(torque.siAs(Unit.NEWTON_METRE, "The reference hold")));
  }

  @When("the estimator is recalibrated")
  @StepExamples("When the estimator is recalibrated")
  public void recalibrate() {
    state.apply(new PlanAction.Recalibrate());
  }

  @Given("the {candidate} trained on {share}{names}{manner}{others} with:")
  @StepExamples("Given the \"lasso\" estimator trained on \"wrist-ramps\" with:")
  public void trainWith(
      EstimatorChoice choice,
      TrainingSplit share,
      List<String> names,
      ProtocolOptions options,
      Others others,
      DataTable table) {
    Map<String, String> settings = SettingsTable.read(table, "| low-pass | 3 Hz |");
    choice.settings().given().forEach(settings::putIfAbsent);
    train(
        new EstimatorChoice(choice.estimator(), new Settings(settings)),
        share,
        names,
        options,
        others);
  }
}
