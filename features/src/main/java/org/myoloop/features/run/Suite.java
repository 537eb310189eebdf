package org.myoloop.features.run;

import io.cucumber.core.feature.GluePath;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.myoloop.estimators.Output;
import org.myoloop.features.bench.Workshop;
import org.myoloop.features.steps.Language;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.signals.InputException;

/** A selection of scenarios, ready to run. */
public final class Suite {

  private final List<Feature> features;
  private final List<Expression> filters;

  private Suite(List<Feature> features, List<Expression> filters) {
    this.features = features;
    this.filters = filters;
  }

  /** Returns the scenarios for every built-in estimator. */
  public static Suite acceptance() {
    return new Suite(FeatureFiles.builtIn("acceptance"), List.of());
  }

  /** Returns the built-in scenarios for an estimator under test that gives this. */
  public static Suite underTest(Output output) {
    return new Suite(FeatureFiles.builtIn("under-test"), List.of())
        .tagged("@" + output.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the scenarios in these files and folders. */
  public static Suite at(List<Path> paths) {
    return new Suite(FeatureFiles.at(paths), List.of());
  }

  /** Keeps the scenarios whose tags fit an expression such as {@code @REQ-1 and not @slow}. */
  public Suite tagged(String expression) {
    Suite fewer;
    try {
      fewer =
          new Suite(
              features,
              Stream.concat(filters.stream(), Stream.of(TagExpressionParser.parse(expression)))
                  .toList());
    } catch (TagExpressionException e) {
      throw new InputException(
          "%s Write one such as '@REQ-1 and not @slow'.".formatted(e.getMessage()), e);
    }
    if (fewer.size() == 0) {
      List<String> tags =
          scenarios().flatMap(scenario -> scenario.getTags().stream()).distinct().sorted().toList();
      throw new InputException(
          "No scenario fits '%s'. %s"
              .formatted(
                  expression,
                  tags.isEmpty()
                      ? "None has a tag."
                      : "The tags are: %s.".formatted(String.join(", ", tags))));
    }
    return fewer;
  }

  public long size() {
    return scenarios().count();
  }

  /** Tells whether any step holds these words. */
  public boolean says(String words) {
    return scenarios()
        .flatMap(scenario -> scenario.getSteps().stream())
        .anyMatch(step -> step.getText().contains(words));
  }

  private Stream<Pickle> scenarios() {
    return features.stream()
        .flatMap(feature -> feature.getPickles().stream())
        .filter(
            scenario -> filters.stream().allMatch(filter -> filter.evaluate(scenario.getTags())));
  }

  /** Runs the scenarios in order, and tells {@code progress} of each as it ends. */
  public RunResult run(Workshop workshop, Clock clock, Consumer<ScenarioResult> progress) {
    Instant started = clock.instant();
    List<ScenarioResult> results = new ArrayList<>();
    Benches benches = new Benches(workshop);
    RuntimeOptionsBuilder options =
        new RuntimeOptionsBuilder().addGlue(GluePath.parse(Language.class.getPackageName()));
    filters.forEach(options::addTagFilter);
    io.cucumber.core.runtime.Runtime.builder()
        .withRuntimeOptions(options.build())
        .withFeatureSupplier(() -> features)
        .withObjectFactorySupplier(() -> benches)
        .withAdditionalPlugins(new Collector(features, benches, progress.andThen(results::add)))
        .build()
        .run();
    if (results.size() != size()) {
      throw new IllegalStateException("%d of %d scenarios ran".formatted(results.size(), size()));
    }
    return new RunResult(workshop.seed(), started, results);
  }
}
