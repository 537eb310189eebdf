package org.myoloop.features.run;

import io.cucumber.core.feature.FeatureWithLines;
import io.cucumber.core.feature.GluePath;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.steps.StepCatalogue;
import org.myoloop.features.verdict.ScenarioResult;

/** Has Cucumber run some of the scenarios of these features. */
record CucumberRun(List<Feature> features, List<Pickle> scenarios) {
  /**
   * Features often need the same models in the same order, so the threads share out one feature at
   * a time.
   */
  List<ScenarioResult> runInParallel(RunContext run, Consumer<ScenarioResult> progress) {
    List<List<Pickle>> parts = new ArrayList<>();
    for (Feature feature : features) {
      List<Pickle> own = scenarios.stream().filter(feature.getPickles()::contains).toList();
      int count = Math.min(own.size(), WorkerPool.threads());
      IntStream.range(0, count)
          .forEach(
              i -> parts.add(own.subList(i * own.size() / count, (i + 1) * own.size() / count)));
    }
    return WorkerPool.mapInOrder(
            parts, part -> new CucumberRun(features, part).runInOrder(run, progress))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  List<ScenarioResult> runInOrder(RunContext run, Consumer<ScenarioResult> progress) {
    if (scenarios.isEmpty()) {
      return List.of();
    }
    List<Feature> used =
        features.stream()
            .filter(feature -> feature.getPickles().stream().anyMatch(scenarios::contains))
            .toList();
    List<ScenarioResult> results = new ArrayList<>();
    GlueFactory glueFactory = new GlueFactory(run);
    RuntimeOptionsBuilder options =
        new RuntimeOptionsBuilder().addGlue(GluePath.parse(StepCatalogue.class.getPackageName()));
    Plugins.glue().stream()
        .map(Class::getPackageName)
        .distinct()
        .forEach(steps -> options.addGlue(GluePath.parse(steps)));
    scenarios.stream()
        .collect(
            Collectors.groupingBy(
                Pickle::getUri,
                Collectors.mapping(
                    scenario -> scenario.getLocation().getLine(), Collectors.toList())))
        .forEach((uri, lines) -> options.addFeature(FeatureWithLines.create(uri, lines)));
    io.cucumber.core.runtime.Runtime.builder()
        .withRuntimeOptions(options.build())
        .withFeatureSupplier(() -> used)
        .withObjectFactorySupplier(() -> glueFactory)
        .withAdditionalPlugins(
            new ResultCollector(used, glueFactory, progress.andThen(results::add)))
        .build()
        .run();
    return results;
  }
}
