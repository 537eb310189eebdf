package org.myoloop.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.external.EstimatorRegistry;
import org.myoloop.features.criterion.Criterion;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.features.report.BuildInfo;
import org.myoloop.features.report.SweepReport;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.statistics.CohortSummary;
import org.myoloop.features.sweep.SweepCheckpoint;
import org.myoloop.features.sweep.SweepEngine;
import org.myoloop.features.sweep.SweepPlan;
import org.myoloop.features.sweep.SweepResult;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.SweepCurve;
import org.myoloop.signals.Names;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.simulator.protocol.Gestures;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.ElectrodeLayout;
import org.myoloop.simulator.steering.TargetTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Tests estimators against a disturbance, or a grid of several, over a cohort.",
      "Writes sweep.html, sweep.csv and sweep.json. After an interruption, the same command goes on."
    },
    footer = {
      "  myoloop sweep --estimator ols,svr --vary shift=0..20mm --subjects 20",
      "  myoloop sweep --vary shift=0..12mm:2mm --vary posture=pronated,neutral --subjects 10",
      "  myoloop sweep --estimator lda --electrodes armband --vary delay=0..600ms:100ms",
      "  myoloop sweep --vary hum=0,20,50,100uV --subjects 29 \\",
      "    --criterion 'NRMSE under 8 %% for 90 %% of subjects with 95 %% confidence'"
    })
final class SweepCommand extends Subcommand {
  private static final int PROGRESS_LINES = 20;

  @Option(
      names = "--estimator",
      split = ",",
      paramLabel = "NAME",
      description = "See 'myoloop list estimators' (default: ols).")
  List<String> estimators = new ArrayList<>();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=LEVELS",
      description = "An option of 'simulate', or delay, and its levels: A..B, A..B:STEP or A,B,C.")
  List<String> axes = new ArrayList<>();

  @Option(
      names = "--subjects",
      paramLabel = "N",
      description = "The size of the cohort (default: 10).")
  int subjects = 10;

  @Option(
      names = "--criterion",
      paramLabel = "TEXT",
      description = "Find where this stops holding, as in 'NRMSE at most 8 %%'.")
  @Nullable String criterionText;

  @Option(
      names = "--measure",
      split = ",",
      paramLabel = "NAME",
      description =
          "What to measure (default: NRMSE and R2, or a classifier of gestures' accuracy and recall).")
  List<String> measures = new ArrayList<>();

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description =
          "What trains and what tests (default: wrist-ramps, or forearm-gestures for a classifier of named classes).")
  @Nullable String protocol;

  @Option(
      names = "--target",
      split = ",",
      paramLabel = "CHANNEL",
      description = "What to estimate, if not the default; several for several outputs.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--electrodes",
      paramLabel = "NAME",
      description = "armband, myo or grid, in place of the joint's own pairs.")
  String electrodes = "";

  @Option(
      names = "--shortened",
      description = "Fewer and briefer repetitions of the long protocols.")
  boolean shortened;

  @Option(
      names = "--steer",
      arity = "0..1",
      fallbackValue = "16",
      paramLabel = "TARGETS",
      description =
          "Test by steering a cursor (default: to 16 targets). A sweep of delay, or a measure of steering, implies it.")
  @Nullable Integer cursorTargets;

  @Option(
      names = "--cursor",
      paramLabel = "NAME=VALUE",
      description = "A setting of the target test, such as dwell=300ms or control=position.")
  Map<String, String> cursorSettings = new HashMap<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting, for each estimator that has it.")
  Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go (default: myoloop-sweep).")
  Path folder = Path.of("myoloop-sweep");

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin ExecutionOptions execution;

  @Override
  public Integer call() {
    try (EstimatorRegistry registry = new EstimatorRegistry(Estimators.all())) {
      return sweep(
          Stream.concat(registry.registered().stream(), estimators.stream().map(registry::named))
              .distinct()
              .toList());
    }
  }

  private int sweep(List<Estimator> known) {
    Instant started = Instant.now();
    Optional<Criterion> criterion = Optional.ofNullable(criterionText).map(Criterion::parse);
    Optional<SweepPlan.Steering> steering = steering(criterion);
    SweepPlan plan =
        new SweepPlan(
            estimators.isEmpty() ? List.of(RunContext.DEFAULT_ESTIMATOR) : estimators,
            settings,
            execution.population.get(),
            electrodes.isEmpty()
                ? ""
                : Names.find("array", electrodes, ElectrodeLayout.BUILT_IN, name -> name),
            protocol(known),
            shortened,
            targets,
            steering.orElse(null),
            axes,
            Stream.concat(
                    criterion.map(Criterion::measure).stream(),
                    measures.isEmpty()
                        ? defaultMeasures(known, steering.isPresent())
                        : measures.stream())
                .toList());
    plan.grid();
    List<Long> seeds =
        LongStream.range(0, (long) TrialPlan.COHORT_SIZES.check("--subjects", subjects))
            .map(i -> execution.seed + i)
            .boxed()
            .toList();
    AtomicFile.createFolder(folder);
    SweepCheckpoint checkpoint =
        new SweepCheckpoint(
            folder,
            plan,
            BuildInfo.id()
                + userCodeDigests().stream().map(FileDigest::sha256).collect(Collectors.joining()));
    long resumed = seeds.stream().filter(seed -> checkpoint.readingsOf(seed).isPresent()).count();
    if (resumed > 0) {
      err().printf("Going on from an earlier run, which did %s of the subjects.%n", resumed);
    }
    ConsoleCapabilities console = ConsoleCapabilities.ofThisProcess();
    SweepResult sweep =
        execution.onThreads(
            () ->
                SweepResult.run(
                    plan,
                    seeds,
                    criterion,
                    root().engine.orElse(SweepEngine.local(known)),
                    checkpoint,
                    done -> showProgress(console, done, resumed, started)));
    console.showProgress(err(), "");
    SweepReport report =
        new SweepReport(sweep, execution.provenance(spec, List.of(), userCodeDigests()), started);
    Path page = report.write(folder).toAbsolutePath().normalize();
    checkpoint.delete();
    if (json) {
      out().println(report.json());
    } else {
      print(sweep);
    }
    (json ? err() : out()).println("Report: " + page);
    if (sweep.hasUndefined()) {
      warn("some values are undefined, so their points are left empty. See sweep.csv.");
    }
    return sweep.hasUndefined() ? ExitStatus.INCONCLUSIVE : ExitStatus.PASSED;
  }

  private Stream<Estimator> chosen(List<Estimator> known) {
    return known.stream().filter(estimator -> estimators.contains(estimator.name()));
  }

  private String protocol(List<Estimator> known) {
    boolean needsLabels = chosen(known).anyMatch(e -> e.gives() == Output.NAMED_CLASS);
    return Objects.requireNonNullElse(
        protocol, (needsLabels ? Protocols.FOREARM_GESTURES : Protocols.WRIST_RAMPS).label());
  }

  private Optional<SweepPlan.Steering> steering(Optional<Criterion> criterion) {
    boolean steers =
        cursorTargets != null
            || !cursorSettings.isEmpty()
            || axes.stream().map(SweepAxis::parse).anyMatch(SweepAxis::needsLoop)
            || Stream.concat(criterion.map(Criterion::measure).stream(), measures.stream())
                .anyMatch(
                    name -> MeasureAtSite.parse(name).measure().kind() == Measure.Kind.STEERING);
    return steers
        ? Optional.of(
            new SweepPlan.Steering(
                Objects.requireNonNullElse(cursorTargets, TargetTest.DEFAULT.targets()),
                cursorSettings))
        : Optional.empty();
  }

  private Stream<String> defaultMeasures(List<Estimator> known, boolean steers) {
    if (steers) {
      return Stream.of("throughput", "completion rate", "path efficiency");
    }
    boolean cuesGestures =
        Gestures.column(Protocols.named(protocol(known)).atDefaultEffort()).isPresent();
    boolean classifies =
        chosen(known)
            .anyMatch(
                e ->
                    e.gives() == Output.NAMED_CLASS
                        || (e.learnsNamedClasses() && cuesGestures && targets.isEmpty()));
    return classifies ? Stream.of("accuracy", "recall") : Stream.of("NRMSE", "R²");
  }

  /** A sweep must not go on from the figures of an earlier version of these. */
  private List<FileDigest> userCodeDigests() {
    return root().userCodeFiles(estimators.stream()).map(FileDigest::of).toList();
  }

  private void showProgress(ConsoleCapabilities console, int done, long resumed, Instant started) {
    if (done > resumed
        && (console.isTerminal() || done % Math.max(1, subjects / PROGRESS_LINES) == 0)) {
      long secondsLeft =
          Duration.between(started, Instant.now()).toSeconds()
              * (subjects - done)
              / (done - resumed);
      console.showProgress(
          err(), "[%s/%s] subjects; about %s s to go".formatted(done, subjects, secondsLeft));
    }
  }

  /** Prints the first measure, as the median with the least and the greatest subject. */
  private void print(SweepResult sweep) {
    SweepCurve curve = sweep.curves().get(0);
    out()
        .printf(
            "%s%s of %s subjects: median (least to greatest)%n",
            curve.measure(),
            curve.unit() == Unit.NONE ? "" : " in " + curve.unit().symbol(),
            subjects);
    ColumnPrinter table = new ColumnPrinter();
    table.add(
        Stream.concat(Stream.of(sweep.axis().name()), curve.series().keySet().stream())
            .toArray(String[]::new));
    for (int level = 0; level < curve.levels().size(); level++) {
      List<String> row = new ArrayList<>(List.of(curve.levels().get(level)));
      for (List<CohortSummary> series : curve.series().values()) {
        CohortSummary s = series.get(level);
        row.add(
            "%s (%s to %s)"
                .formatted(
                    Numbers.significant(s.median(), 3),
                    Numbers.significant(s.range().low(), 3),
                    Numbers.significant(s.range().high(), 3)));
      }
      table.add(row.toArray(String[]::new));
    }
    table.print(out());
    sweep.conclusions().forEach(out()::println);
  }
}
