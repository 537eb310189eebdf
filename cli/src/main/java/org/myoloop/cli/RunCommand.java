package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.outside.Launch;
import org.myoloop.features.bench.Bench;
import org.myoloop.features.bench.Equipment;
import org.myoloop.features.bench.Workshop;
import org.myoloop.features.report.Reports;
import org.myoloop.features.run.Baseline;
import org.myoloop.features.run.RequirementsFile;
import org.myoloop.features.run.Suite;
import org.myoloop.features.verdict.Fingerprint;
import org.myoloop.features.verdict.Provenance;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.hil.capture.Captures;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.Hookup;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.Rigs;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.SafeFile;
import org.myoloop.signals.file.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description =
        "Runs scenarios, and writes report.html, results.json, junit.xml and measurements.csv.",
    footer = {
      "  myoloop run",
      "  myoloop run features/robustness --estimator lasso --seed 7",
      "  myoloop run --estimator 'exec:python3 my_estimator.py'",
      "  myoloop run --device cyton --driver 'exec:python3 reader.py {port}'",
      "  myoloop run --rig bench.toml",
      "  myoloop run my-features --tags '@REQ-12 and not @slow' --requirements list.csv --out evidence",
      "  myoloop run --baseline last/results.json --tolerance 5%%"
    })
final class RunCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "Feature files, FILE:LINE or folders. With none, the built-in acceptance suite.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Run only the scenarios whose tags fit.")
  @Nullable String tags;

  @Option(
      names = "--estimator",
      paramLabel = "NAME",
      description = "The estimator under test (default: ols), or 'exec:COMMAND'.")
  @Nullable String estimator;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the estimator under test.")
  Map<String, String> settings = new TreeMap<>();

  @Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "A rig file, which replaces the rig named serial.")
  @Nullable Path rigFile;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description =
          "Run only the tests of this device's driver; with no path, its conformance suite.")
  @Nullable String device;

  @Option(
      names = "--driver",
      paramLabel = "exec:COMMAND",
      description = "A program that reads that device in our driver's place.")
  @Nullable String driver;

  @Option(
      names = "--arm",
      description = "Allow actuator commands and holds to exhaustion with a person in the rig.")
  boolean armed;

  @Option(
      names = "--capture",
      paramLabel = "DIR",
      description = "Keep the raw bytes of every port that is opened.")
  @Nullable Path captureFolder;

  @Option(
      names = "--virtual-clock",
      description = "Run tests of drivers in memory, so that they are quick and repeat exactly.")
  boolean virtualClock;

  @Option(
      names = "--subjects",
      paramLabel = "N",
      description = "Make every cohort this size. The report says so.")
  @Nullable Integer subjects;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "An earlier results.json. A figure that has worsened fails its scenario.")
  @Nullable Path baselineFile;

  @Option(
      names = "--tolerance",
      paramLabel = "[MEASURE=]SIZE",
      description =
          "How much worse a figure may be: a share of it (default: 2%%), or an amount for one measure.")
  List<String> tolerances = new ArrayList<>();

  @Option(
      names = "--requirements",
      paramLabel = "FILE",
      description = "A list of requirements, to show those that no scenario covers.")
  @Nullable Path requirementsFile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: myoloop-report).")
  Path folder = Path.of("myoloop-report");

  @Option(names = "--verbose", description = "Print every scenario, however many there are.")
  boolean verbose;

  @Mixin WorkOptions work;

  @Override
  public Integer call() {
    Captures captures = captureFolder == null ? Captures.NONE : Captures.in(captureFolder);
    OptionalInt cohort =
        Stream.ofNullable(subjects)
            .mapToInt(size -> (int) Bench.COHORTS.check("--subjects", size))
            .findFirst();
    try (Rigs rigs = new Rigs(captures, Hookup::onWallClock)) {
      if (rigFile != null) {
        rigs.replace(
            RigFile.open(
                rigFile, rigs::signals, new Terminal(Terminal.keyboard(), err(), armed), captures));
      }
      Equipment equipment =
          new Equipment(rigs, Device.all(), virtualClock, program(), captures, cohort);
      try (Workshop workshop =
          new Workshop(
              work.seed,
              Estimators.all(),
              Objects.requireNonNullElse(estimator, Workshop.USUAL_ESTIMATOR),
              new Settings(settings),
              equipment)) {
        return run(workshop);
      }
    }
  }

  private Optional<Launch> program() {
    if (driver != null && device == null) {
      throw new InputException(
          "A program reads one kind of device. Name it, as in: --device cyton");
    }
    if (driver != null && (virtualClock || captureFolder != null)) {
      throw new InputException(
          "A program opens the port itself, by the wall clock. Leave out --virtual-clock and --capture; 'emulate --capture' keeps its bytes.");
    }
    return Optional.ofNullable(driver).map(command -> Launch.parse(command, Path.of("")));
  }

  private int run(Workshop workshop) {
    Suite suite = suite(workshop);
    Optional<Baseline> baseline = baseline();
    Map<String, String> requirements =
        requirementsFile == null ? Map.of() : RequirementsFile.read(requirementsFile);
    Provenance provenance = provenance();
    SafeFile.makeFolder(folder);
    Screen screen = Screen.ofThisProcess();
    AtomicInteger done = new AtomicInteger();
    RunResult alone =
        work.onThreads(
                () ->
                    suite.run(
                        workshop,
                        Clock.systemUTC(),
                        scenario ->
                            screen.progress(
                                err(),
                                "[%s/%s] %s"
                                    .formatted(
                                        done.incrementAndGet(), suite.size(), scenario.name()))))
            .with(provenance, requirements);
    screen.progress(err(), "");
    RunResult run = baseline.map(earlier -> earlier.compare(alone)).orElse(alone);
    new RunSummary(run, verbose, screen, out(), err()).print();
    if (root().debug) {
      run.scenarios()
          .forEach(
              scenario ->
                  scenario
                      .obstacle()
                      .flatMap(ScenarioResult.Obstacle::cause)
                      .ifPresent(cause -> cause.printStackTrace(err())));
    }
    out().println("Report: " + Reports.write(run, folder).toAbsolutePath().normalize());
    return run.hasWrongInput() ? Exit.WRONG_INPUT : Exit.of(run.verdict());
  }

  private Optional<Baseline> baseline() {
    if (baselineFile == null) {
      if (!tolerances.isEmpty()) {
        throw new InputException(
            "A tolerance is for a comparison with an earlier run. Add --baseline, or leave it out.");
      }
      return Optional.empty();
    }
    Baseline baseline = new Baseline(baselineFile, work.seed, tolerances);
    if (baselineFile
        .toAbsolutePath()
        .normalize()
        .equals(folder.resolve("results.json").toAbsolutePath().normalize())) {
      Path copy = folder.resolve("baseline.json");
      String text = TextFiles.read(baselineFile);
      SafeFile.write(copy, file -> file.write(text));
      warn(
          "this run will write over its own baseline, which is kept as %s. Name that one next time."
              .formatted(copy));
    }
    return Optional.of(baseline);
  }

  private Provenance provenance() {
    List<String> replay = new ArrayList<>();
    Stream.ofNullable(estimator).forEach(name -> replay.addAll(List.of("--estimator", name)));
    settings.forEach((name, value) -> replay.addAll(List.of("--set", name + "=" + value)));
    Stream.ofNullable(rigFile).forEach(file -> replay.addAll(List.of("--rig", file.toString())));
    Stream.ofNullable(device).forEach(name -> replay.addAll(List.of("--device", name)));
    Stream.ofNullable(driver).forEach(command -> replay.addAll(List.of("--driver", command)));
    root().plugins.forEach(jar -> replay.addAll(List.of("--plugins", jar.toString())));

    replay.addAll(List.of("--out", folder.resolve("replay").toString()));
    return work.provenance(
        spec,
        replay,
        Stream.concat(
                Stream.of(rigFile, baselineFile, requirementsFile).flatMap(Stream::ofNullable),
                root().ownFiles(Stream.of(estimator, driver).flatMap(Stream::ofNullable)))
            .filter(Files::isRegularFile)
            .map(Fingerprint::of)
            .toList());
  }

  private Suite suite(Workshop workshop) {
    boolean chosen = estimator != null || !settings.isEmpty();
    Suite all;
    if (!paths.isEmpty()) {
      all = Suite.at(paths);
    } else if (device != null) {
      all = Suite.drivers();
    } else if (rigFile != null) {
      all = Suite.underTest(workshop.underTest().gives()).tagged("@" + Rigs.SERIAL);
    } else {
      all = chosen ? Suite.underTest(workshop.underTest().gives()) : Suite.acceptance();
    }
    all = device == null ? all : all.ofDevice(device);
    Suite suite = tags == null ? all : all.tagged(tags);
    if (chosen && !suite.says("the estimator under test")) {
      throw new InputException(
          "No scenario uses 'the estimator under test', so --estimator and --set would change nothing. Use those words in a scenario, or leave the options out.");
    }
    if (rigFile != null && !suite.says("on the \"serial\" rig")) {
      throw new InputException(
          "No scenario is on the \"serial\" rig, so --rig would change nothing. Put one on it, or leave the option out.");
    }
    return suite;
  }
}
