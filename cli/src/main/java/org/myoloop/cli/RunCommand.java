package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.features.report.ReportWriter;
import org.myoloop.features.run.BaselineRun;
import org.myoloop.features.run.RequirementsFile;
import org.myoloop.features.run.ScenarioSuite;
import org.myoloop.features.run.ShippedSuite;
import org.myoloop.features.run.SittingPlan;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.RunOptions;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.hil.binary.BinaryDevice;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.hil.physical.PersonRig;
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
      "  myoloop run --device bench.toml",
      "  myoloop run --rig bench.toml --watch",
      "  myoloop run --sitting myoloop-report/sittings/20260314-093000 --estimator lasso",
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
          "A criterion that a control meets too, one whose test lacks a trained class, or an uncovered requirement, is inconclusive.")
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
    try (WatchOption watch = rig.watch) {
      HumanOperator operator = watch.operator(err(), rig.armed);
      RunOptions options =
          rig.open(suiteOptions.cohortSize(), execution.population.get(), operator, folder);
      try (RigRegistry rigs = options.rigs();
          RunContext context = suiteOptions.openContext(execution.seed, options)) {
        Optional<PersonRig> person =
            Optional.of(rigs.named(RigRegistry.SERIAL))
                .filter(PersonRig.class::isInstance)
                .map(PersonRig.class::cast);
        RunResult run = run(context, person, operator);
        warnOfUntested(rigs.named(RigRegistry.SERIAL).estimators(), run);
        int status = report(run);
        person.flatMap(PersonRig::endSitting).ifPresent(out()::println);
        return status;
      }
    }
  }

  private RunResult run(RunContext context, Optional<PersonRig> person, HumanOperator operator) {
    ScenarioSuite suite = suite(context);
    Optional<BaselineRun> baseline = baselineOptions.read(execution.seed, folder, this::warn);
    Map<String, String> requirements =
        requirementsFile == null ? Map.of() : RequirementsFile.read(requirementsFile);
    RunProvenance provenance = provenance();
    AtomicFile.createFolder(folder);
    ConsoleCapabilities console = ConsoleCapabilities.ofThisProcess();
    AtomicInteger done = new AtomicInteger();
    Consumer<ScenarioResult> progress =
        scenario ->
            console.showProgress(
                err(),
                "[%s/%s] %s".formatted(done.incrementAndGet(), suite.size(), scenario.name()));
    RunResult result =
        execution
            .onThreads(
                () ->
                    person
                        .filter(any -> !rig.sitting.skipsRehearsal)
                        .map(
                            planned ->
                                plan(suite, context, planned, operator)
                                    .run(context, Clock.systemUTC(), progress))
                        .orElseGet(() -> suite.run(context, Clock.systemUTC(), progress)))
            .withProvenance(
                provenance.withFiles(
                    person.stream()
                        .flatMap(used -> used.trialFiles().stream())
                        .map(FileDigest::of)
                        .toList()),
                requirements);
    console.showProgress(err(), "");
    RunResult judged = strict ? result.judgedStrictly() : result;
    return baseline.map(earlier -> earlier.compare(judged)).orElse(judged);
  }

  private SittingPlan plan(
      ScenarioSuite suite, RunContext context, PersonRig person, HumanOperator operator) {
    operator.tell("Rehearsing on a virtual subject, to find which trials are needed...");
    SittingPlan plan = SittingPlan.of(suite, context, person, Clock.systemUTC());
    plan.warnings().forEach(this::warn);
    if (!plan.trials().isEmpty()) {
      operator.tell(SittingOptions.describe(plan));
    }
    return plan;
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
                Stream.of(
                        rig.rigFile().orElse(null),
                        rig.deviceFile(),
                        baselineOptions.file,
                        requirementsFile)
                    .flatMap(Stream::ofNullable),
                root()
                    .userCodeFiles(
                        Stream.of(suiteOptions.estimator, rig.driver).flatMap(Stream::ofNullable)))
            .filter(Files::isRegularFile)
            .map(FileDigest::of)
            .toList());
  }

  private ScenarioSuite suite(RunContext context) {
    ScenarioSuite all = suiteOptions.scenarios(context, () -> defaultSuite(context));
    ScenarioSuite suite = rig.deviceUnderTest().map(device -> ofDevice(all, device)).orElse(all);
    if (rig.rigFile().isPresent() && !suite.hasStepContaining("on the \"serial\" rig")) {
      throw new InputException(
          "No scenario is on the \"serial\" rig, so --rig would change nothing. Put one on it, or leave the option out.");
    }
    return suite;
  }

  /** A frame cannot be blamed for missing a fault that it has no means to show. */
  private ScenarioSuite ofDevice(ScenarioSuite all, Device device) {
    ScenarioSuite suite = all.ofDevice(device.name(), Optional.ofNullable(rig.deviceFile()));
    for (String missing :
        device instanceof BinaryDevice frames ? frames.missingSafeguards() : List.<String>of()) {
      ScenarioSuite fewer = suite.tagged("not @needs-" + missing);
      if (fewer.size() < suite.size()) {
        warn(
            "the frame has no %1$s, so the faults that only a %1$s reveals would go unseen. Their scenarios, tagged @needs-%1$s, are left out."
                .formatted(missing));
      }
      suite = fewer;
    }
    return suite;
  }

  private ScenarioSuite defaultSuite(RunContext context) {
    Optional<Device> device = rig.deviceUnderTest();
    if (device.isPresent()) {
      return ScenarioSuite.conformance(device.get().name());
    }
    if (rig.rigFile().isPresent()) {
      // By default a person performs one protocol twice, which an emulator can stand in for.
      boolean hasPerson = context.rigs().named(RigRegistry.SERIAL).hasPerson();
      return ScenarioSuite.shipped(ShippedSuite.UNDER_TEST)
          .tagged("@" + RigRegistry.SERIAL + (hasPerson ? " and not @holds" : ""));
    }
    return ScenarioSuite.shipped(
        suiteOptions.choosesEstimator() ? ShippedSuite.UNDER_TEST : ShippedSuite.ACCEPTANCE);
  }
}
