package org.myoloop.features.run;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.myoloop.estimators.Output;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.scenario.ScenarioFiles;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.signals.InputException;

/** A selection of scenarios, ready to run. */
public final class ScenarioSuite {
  private static final String OUTPUT_TAG = "@gives-";

  private static final Pattern DRIVER_STEP =
      Pattern.compile("the \"([^\"]*)\" (driver|device, read by .*)");
  private static final Pattern WITH_LINE = Pattern.compile("(.+):(\\d{1,9})");

  private final List<Feature> features;
  private final List<Pickle> scenarios;
  private final List<Pickle> leftOut;

  private ScenarioSuite(List<Feature> features, List<Pickle> scenarios, List<Pickle> leftOut) {
    this.leftOut = leftOut;
    this.features = features;
    this.scenarios = scenarios;
  }

  private static ScenarioSuite of(List<Feature> features) {
    return new ScenarioSuite(
        features,
        features.stream().flatMap(feature -> feature.getPickles().stream()).toList(),
        List.of());
  }

  public static ScenarioSuite shipped(ShippedSuite suite) {
    return of(FeatureFiles.inJar(ShippedSuite.FOLDER + suite.label()));
  }

  /**
   * Returns the conformance suite of a device. One that has none of its own gets that of a
   * described frame, which suits any protocol with a counter and a checksum.
   */
  public static ScenarioSuite conformance(String device) {
    ScenarioSuite drivers = shipped(ShippedSuite.DRIVERS);
    return drivers.hasStepContaining("the \"%s\"".formatted(device))
        ? drivers
        : of(
            drivers.features.stream()
                .map(feature -> FeatureFiles.replacing(feature, "binary", device))
                .toList());
  }

  /**
   * Keeps the scenarios that test a driver of this device, whether they name it or the file that
   * describes it.
   */
  public ScenarioSuite ofDevice(String name, Optional<Path> description) {
    ScenarioSuite fewer =
        filtered(
            scenario ->
                devicesOf(scenario)
                    .anyMatch(
                        spec ->
                            spec.equals(name)
                                || spec.startsWith(name + " ")
                                || description
                                    .filter(file -> isPathOf(file, spec, scenario))
                                    .isPresent()));
    if (fewer.size() == 0) {
      throw new InputException(
          "No scenario begins with 'the \"%s\" driver'. Check the name with 'myoloop list devices', or write one that does. A scenario that replays a capture names its own reader, and needs no --device or --driver."
              .formatted(name));
    }
    return fewer;
  }

  private static boolean isPathOf(Path file, String spec, Pickle scenario) {
    return spec.endsWith(String.valueOf(file.getFileName()))
        && ScenarioFiles.refersTo(scenario.getUri(), spec, file);
  }

  private static Stream<String> devicesOf(Pickle scenario) {
    return scenario.getSteps().stream()
        .map(step -> DRIVER_STEP.matcher(step.getText()))
        .filter(Matcher::matches)
        .map(step -> step.group(1));
  }

  /**
   * Leaves out the scenarios that a tag such as {@code @gives-angle} keeps for an estimator under
   * test of another kind.
   */
  public ScenarioSuite suiting(Output output) {
    String own = OUTPUT_TAG + output.name().toLowerCase(Locale.ROOT).replace('_', '-');
    ScenarioSuite fewer =
        filtered(
            scenario ->
                scenario.getTags().contains(own)
                    || scenario.getTags().stream()
                        .noneMatch(
                            tag -> tag.matches(OUTPUT_TAG + "(torque|class|named-class|angle)")));
    if (fewer.size() == 0) {
      throw new InputException(
          "These scenarios are for another kind of estimator: none is tagged %s. Name one that suits them with --estimator."
              .formatted(own));
    }
    return fewer;
  }

  /** Keeps the one scenario whose result has this location. */
  public ScenarioSuite only(String location) {
    return filtered(scenario -> location.equals(location(scenario)));
  }

  private static String location(Pickle scenario) {
    return FeatureFiles.name(scenario.getUri()) + ":" + scenario.getLocation().getLine();
  }

  /** Keeps the scenarios in which some step holds any of these phrases. */
  ScenarioSuite mentioning(List<String> phrases) {
    return filtered(
        scenario ->
            scenario.getSteps().stream()
                .anyMatch(step -> phrases.stream().anyMatch(step.getText()::contains)));
  }

  /**
   * Returns the scenarios in these files and folders. {@code FILE:LINE} names one, or one example.
   */
  public static ScenarioSuite at(List<Path> paths) {
    Map<URI, Feature> features = new LinkedHashMap<>();
    Set<String> chosen = new HashSet<>();
    for (Path path : paths) {
      Matcher parts = WITH_LINE.matcher(path.toString());
      boolean hasLine = parts.matches() && !Files.exists(path);
      ScenarioSuite all = of(FeatureFiles.at(hasLine ? Path.of(parts.group(1)) : path));
      all.features.forEach(feature -> features.putIfAbsent(feature.getUri(), feature));
      List<Pickle> found =
          all.scenarios.stream()
              .filter(scenario -> !hasLine || beginsAt(scenario, Integer.parseInt(parts.group(2))))
              .toList();
      if (found.isEmpty()) {
        throw new InputException(
            "No scenario or example begins at %s. Give the line of its heading, or of its row."
                .formatted(path));
      }
      found.forEach(scenario -> chosen.add(key(scenario)));
    }
    return of(List.copyOf(features.values())).filtered(scenario -> chosen.contains(key(scenario)));
  }

  private static boolean beginsAt(Pickle scenario, int line) {
    return scenario.getLocation().getLine() == line
        || scenario.getScenarioLocation().getLine() == line;
  }

  private static String key(Pickle scenario) {
    return scenario.getUri() + ":" + scenario.getLocation().getLine();
  }

  private ScenarioSuite filtered(Predicate<Pickle> test) {
    List<Pickle> kept = scenarios.stream().filter(test).toList();
    return new ScenarioSuite(
        features.stream()
            .filter(feature -> feature.getPickles().stream().anyMatch(kept::contains))
            .toList(),
        kept,
        Stream.concat(leftOut.stream(), scenarios.stream().filter(test.negate())).toList());
  }

  /** Keeps the scenarios whose tags fit an expression such as {@code @REQ-1 and not @slow}. */
  public ScenarioSuite tagged(String expression) {
    ScenarioSuite fewer;
    try {
      Expression filter = TagExpressionParser.parse(expression);
      fewer = filtered(scenario -> filter.evaluate(scenario.getTags()));
    } catch (TagExpressionException e) {
      throw new InputException(
          "%s Write one such as '@REQ-1 and not @slow'.".formatted(e.getMessage()), e);
    }
    if (fewer.size() == 0) {
      List<String> tags =
          scenarios.stream()
              .flatMap(scenario -> scenario.getTags().stream())
              .distinct()
              .sorted()
              .toList();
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

  public int size() {
    return scenarios.size();
  }

  /** Tells whether any step holds these words. */
  public boolean hasStepContaining(String words) {
    return scenarios.stream()
        .flatMap(scenario -> scenario.getSteps().stream())
        .anyMatch(step -> step.getText().contains(words));
  }

  /**
   * Runs the scenarios in order, and passes each result to {@code progress} as it ends. Those
   * tagged {@code @parallel} run first, on every thread. They leave trained models for the others,
   * whose timing they cannot then disturb.
   */
  public RunResult run(RunContext run, Clock clock, Consumer<ScenarioResult> progress) {
    return run(run, clock, progress, Map.of());
  }

  /** Runs the scenarios but for those whose results, by their locations, are decided already. */
  RunResult run(
      RunContext run,
      Clock clock,
      Consumer<ScenarioResult> progress,
      Map<String, ScenarioResult> decided) {
    Instant started = clock.instant();
    List<FileDigest> files = features.stream().map(FeatureFiles::fingerprint).toList();
    boolean canShareRigs = !run.rigs().named(RigRegistry.SERIAL).isExclusive();
    Predicate<Pickle> isParallel =
        scenario -> canShareRigs && scenario.getTags().contains("@parallel");
    List<ScenarioResult> ofParallel = cucumberRun(isParallel).runInParallel(run, progress);
    List<ScenarioResult> results =
        new ArrayList<>(
            cucumberRun(
                    isParallel.negate().and(scenario -> !decided.containsKey(location(scenario))))
                .runInOrder(run, progress));
    if (!decided.isEmpty()) {
      List<String> order = scenarios.stream().map(ScenarioSuite::location).toList();
      results.addAll(decided.values());
      results.sort(Comparator.comparingInt(result -> order.indexOf(result.location())));
    }
    results.addAll(ofParallel);
    if (results.size() != size()) {
      throw new IllegalStateException("%d of %d scenarios ran".formatted(results.size(), size()));
    }
    return RunResult.of(
        run.seed(),
        started,
        results,
        files,
        leftOut.stream().flatMap(scenario -> scenario.getTags().stream().distinct()).toList());
  }

  private CucumberRun cucumberRun(Predicate<Pickle> test) {
    return new CucumberRun(features, scenarios.stream().filter(test).toList());
  }
}
