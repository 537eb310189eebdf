package org.myoloop.features.run;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.Step;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestStepFinished;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.myoloop.features.steps.ScenarioHooks;
import org.myoloop.features.steps.StepCatalogue;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.ScenarioResult.StepError;
import org.myoloop.signals.HarnessException;
import org.myoloop.signals.InputException;

/** Listens to Cucumber, which runs one scenario at a time, and makes a result of each. */
final class ResultCollector implements ConcurrentEventListener {
  private final Map<URI, String> featureNames = new HashMap<>();
  private final GlueFactory glueFactory;
  private final Consumer<ScenarioResult> results;
  private final List<String> steps = new ArrayList<>();
  private Optional<StepError> stepError = Optional.empty();

  ResultCollector(
      List<Feature> features, GlueFactory glueFactory, Consumer<ScenarioResult> results) {
    features.forEach(feature -> featureNames.put(feature.getUri(), feature.getName().orElse("")));
    this.glueFactory = glueFactory;
    this.results = results;
  }

  @Override
  public void setEventPublisher(EventPublisher publisher) {
    publisher.registerHandlerFor(TestStepFinished.class, this::stepFinished);
    publisher.registerHandlerFor(TestCaseFinished.class, this::scenarioFinished);
  }

  private void stepFinished(TestStepFinished event) {
    if (event.getTestStep() instanceof PickleStepTestStep testStep) {
      Step step = testStep.getStep();
      steps.add(step.getKeyword() + step.getText());
      if (step.getArgument() instanceof DataTableArgument table) {
        table.cells().forEach(row -> steps.add("  | " + String.join(" | ", row) + " |"));
      }
      if (stepError.isEmpty() && event.getResult().getStatus() != Status.PASSED) {
        stepError = Optional.of(stepError(step, event.getResult()));
      }
    } else if (stepError.isEmpty() && isHookFailure(event)) {
      Optional<Throwable> error = Optional.ofNullable(event.getResult().getError());
      stepError =
          Optional.of(
              new StepError(
                  "The hook %s failed: %s"
                      .formatted(
                          event.getTestStep().getCodeLocation(),
                          error.map(Throwable::toString).orElse("it gave no reason")),
                  false,
                  error));
    }
  }

  /** Our own after-hook fails only to pass the verdict to Cucumber, so it is no error. */
  private static boolean isHookFailure(TestStepFinished event) {
    return event.getResult().getStatus() != Status.PASSED
        && !event
            .getTestStep()
            .getCodeLocation()
            .startsWith(ScenarioHooks.class.getName() + ".conclude");
  }

  private static StepError stepError(Step step, Result result) {
    String where = "Line %d: ".formatted(step.getLine());
    if (result.getStatus() == Status.UNDEFINED) {
      return new StepError(
          "%sno step reads '%s'. The nearest is: %s"
              .formatted(where, step.getText(), StepCatalogue.nearest(step.getText())),
          true,
          Optional.empty());
    }
    if (result.getStatus() == Status.AMBIGUOUS) {
      return new StepError(
          "%smore than one step reads '%s'. Reword the plug-in's step; a criterion of your own must not begin with 'the'."
              .formatted(where, step.getText()),
          true,
          Optional.ofNullable(result.getError()));
    }
    Optional<Throwable> error = Optional.ofNullable(result.getError());
    Optional<Throwable> ours =
        Stream.iterate(result.getError(), Objects::nonNull, Throwable::getCause)
            .filter(HarnessException.class::isInstance)
            .findFirst();
    if (ours.isPresent()) {
      return new StepError(
          where + ours.get().getMessage(), ours.get() instanceof InputException, error);
    }
    if (error
        .filter(e -> String.valueOf(e.getMessage()).contains("However, the gherkin step has"))
        .isPresent()) {
      return new StepError(
          where + "a step has a table under it if, and only if, it ends in a colon.", true, error);
    }
    return new StepError(
        where
            + "the step could not be carried out: "
            + error.map(Throwable::toString).orElse("it was skipped"),
        false,
        error);
  }

  private void scenarioFinished(TestCaseFinished event) {
    TestCase scenario = event.getTestCase();
    results.accept(
        new ScenarioResult(
            featureNames.getOrDefault(scenario.getUri(), ""),
            scenario.getName(),
            FeatureFiles.name(scenario.getUri()) + ":" + scenario.getLocation().getLine(),
            scenario.getTags(),
            steps,
            glueFactory.takeEvidence(),
            stepError,
            event.getResult().getDuration(),
            List.of()));
    steps.clear();
    stepError = Optional.empty();
  }
}
