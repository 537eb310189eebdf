package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.features.report.ReportWriter;
import org.myoloop.features.run.BaselineRun;
import org.myoloop.features.run.RequirementsFile;
import org.myoloop.features.run.ScenarioSuite;
import org.myoloop.features.run.ShippedSuite;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.RunOptions;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Runs scenarios, by default those of every built-in estimator, and writes the reports.",
    footer = {
      "  myoloop run",
      "  myoloop run robustness --estimator lasso --seed 7",
      "  myoloop run --estimator 'exec:python3 my_estimator.py'",
      "  myoloop run --device cyton --driver 'exec:python3 reader.py {port}'",
      "  myoloop run --rig bench.toml",
      "  myoloop run my-features --tags '@REQ-12 and not @slow' --requirements list.csv --out evidence",
      "  myoloop run --baseline last/results.json --tolerance 5%%"
    })
final class RunCommand extends Subcommand {
  @Mixin SuiteOptions suiteOptions;

  @Mixin RigOptions rig;

  @Mixin BaselineOptions baselineOptions;

  @Option(
      names = "--requirements",
      paramLabel = "FILE",
      description = "A list of requirements, to show those that no scenario covers.")
  @Nullable Path requirementsFile;

  @Option(
      names = "--strict",
      description =
          "A criterion that a control meets too, or an uncovered requirement, is inconclusive.")
  boolean strict;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: myoloop-report).")
  Path folder = Path.of("myoloop-report");

  @Option(names = "--verbose", description = "Print every scenario, however many there are.")
  boolean verbose;

  @Mixin ExecutionOptions execution;

  @Override
  public Integer call() {
    ReportWriter.deleteJunitReport(folder);
    RunOptions options = rig.open(suiteOptions.cohortSize(), execution.population.get(), err());
    try (RigRegistry rigs = options.rigs();
        RunContext context = suiteOptions.openContext(execution.seed, options)) {
      RunResult run = run(context);
      warnOfUntested(rigs.named(RigRegistry.SERIAL).estimators(), run);
      return report(run);
    }
  }

  private RunResult run(RunContext context) {
    ScenarioSuite suite = suite(context);
    Optional<BaselineRun> baseline = baselineOptions.read(execution.seed, folder, this::warn);
    Map<String, String> requirements =
        requirementsFile == null ? Map.of() : RequirementsFile.read(requirementsFile);
    RunProvenance provenance = provenance();
    AtomicFile.createFolder(folder);
    ConsoleCapabilities console = ConsoleCapabilities.ofThisProcess();
    AtomicInteger done = new AtomicInteger();
    RunResult result =
        execution
            .onThreads(
                () ->
                    suite.run(
                        context,
                        Clock.systemUTC(),
                        scenario ->
                            console.showProgress(
                                err(),
                                "[%s/%s] %s"
                                    .formatted(
                                        done.incrementAndGet(), suite.size(), scenario.name()))))
            .withProvenance(provenance, requirements);
    console.showProgress(err(), "");
    RunResult judged = strict ? result.judgedStrictly() : result;
    return baseline.map(earlier -> earlier.compare(judged)).orElse(judged);
  }

  private void warnOfUntested(List<Estimator> onBoard, RunResult run) {
    onBoard.stream()
        .map(Estimator::name)
        .filter(
            name ->
                run.scenarios().stream()
                    .noneMatch(
                        scenario -> scenario.evidence().estimator().equals(Optional.of(name))))
        .forEach(
            name ->
                warn(
                    "the rig's own estimator was not tested. To test it, add --estimator %s."
                        .formatted(name)));
  }

  private int report(RunResult run) {
    new RunSummary(run, verbose, ConsoleCapabilities.ofThisProcess(), out(), err()).print();
    if (root().debug) {
      run.scenarios()
          .forEach(
              scenario ->
                  scenario
                      .error()
                      .flatMap(ScenarioResult.StepError::cause)
                      .ifPresent(cause -> cause.printStackTrace(err())));
    }
    out().println("Report: " + ReportWriter.write(run, folder).toAbsolutePath().normalize());
    return run.hasWrongInput() ? ExitStatus.WRONG_INPUT : ExitStatus.of(run.verdict());
  }

  private RunProvenance provenance() {
    List<String> replay = new ArrayList<>(suiteOptions.forReplay());
    replay.addAll(rig.forReplay());
    root().plugins.forEach(jar -> replay.addAll(List.of("--plugins", jar.toString())));

    replay.addAll(List.of("--out", folder.resolve("replay").toString()));
    return execution.provenance(
        spec,
        replay,
        Stream.concat(
                Stream.of(rig.file, baselineOptions.file, requirementsFile)
                    .flatMap(Stream::ofNullable),
                root()
                    .userCodeFiles(
                        Stream.of(suiteOptions.estimator, rig.driver).flatMap(Stream::ofNullable)))
            .filter(Files::isRegularFile)
            .map(FileDigest::of)
            .toList());
  }

  private ScenarioSuite suite(RunContext context) {
    ScenarioSuite all = suiteOptions.scenarios(context, this::defaultSuite);
    ScenarioSuite suite = rig.device == null ? all : all.ofDevice(rig.device);
    if (rig.file != null && !suite.hasStepContaining("on the \"serial\" rig")) {
      throw new InputException(
          "No scenario is on the \"serial\" rig, so --rig would change nothing. Put one on it, or leave the option out.");
    }
    return suite;
  }

  private ScenarioSuite defaultSuite() {
    if (rig.device != null) {
      return ScenarioSuite.shipped(ShippedSuite.DRIVERS);
    }
    if (rig.file != null) {
      return ScenarioSuite.shipped(ShippedSuite.UNDER_TEST).tagged("@" + RigRegistry.SERIAL);
    }
    return ScenarioSuite.shipped(
        suiteOptions.choosesEstimator() ? ShippedSuite.UNDER_TEST : ShippedSuite.ACCEPTANCE);
  }
}
