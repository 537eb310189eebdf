package org.myoloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Settings;
import org.myoloop.features.bench.Equipment;
import org.myoloop.features.bench.Workshop;
import org.myoloop.features.report.Reports;
import org.myoloop.features.run.Suite;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.hil.capture.Captures;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.Hookup;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.Rigs;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs scenarios, and writes report.html, results.json and junit.xml.",
    footer = {
      "  myoloop run",
      "  myoloop run --estimator lasso --seed 7",
      "  myoloop run --rig bench.toml",
      "  myoloop run my-features --tags '@REQ-12 and not @slow' --out evidence"
    })
final class RunCommand extends Subcommand {
  private static final int MOST_FIGURES_IN_A_ROW = 3;

  @Parameters(
      paramLabel = "PATH",
      description = "Feature files or folders. With none, the built-in acceptance suite.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Run only the scenarios whose tags fit.")
  @Nullable String tags;

  @Option(
      names = "--estimator",
      paramLabel = "NAME",
      description = "The estimator under test (default: ols).")
  @Nullable String estimator;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the estimator under test.")
  Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "A rig file, which replaces the rig named serial.")
  @Nullable Path rigFile;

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
      names = "--seed",
      paramLabel = "N",
      description = "Picks the subjects and all chance (default: 1).")
  long seed = Workshop.USUAL_SEED;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: myoloop-report).")
  Path folder = Path.of("myoloop-report");

  @Override
  public Integer call() {
    Captures captures = captureFolder == null ? Captures.NONE : Captures.in(captureFolder);
    try (Rigs rigs = new Rigs(captures, Hookup::onWallClock)) {
      if (rigFile != null) {
        rigs.replace(
            RigFile.open(
                rigFile, rigs::signals, new Terminal(Terminal.keyboard(), err(), armed), captures));
      }
      return run(new Equipment(rigs, Device.all(), virtualClock, captures));
    }
  }

  private int run(Equipment equipment) {
    Workshop workshop =
        new Workshop(
            seed,
            Estimators.all(),
            Objects.requireNonNullElse(estimator, Workshop.USUAL_ESTIMATOR),
            new Settings(settings),
            equipment);
    Suite suite = suite(workshop);
    SafeFile.makeFolder(folder);
    AtomicInteger done = new AtomicInteger();
    RunResult run =
        suite.run(
            workshop,
            Clock.systemUTC(),
            scenario ->
                err()
                    .printf("[%d/%d] %s%n", done.incrementAndGet(), suite.size(), scenario.name()));
    print(run);
    out().println("Report: " + Reports.write(run, folder).toAbsolutePath().normalize());
    return run.hasWrongInput() ? Exit.WRONG_INPUT : Exit.of(run.verdict());
  }

  private Suite suite(Workshop workshop) {
    boolean chosen = estimator != null || !settings.isEmpty();
    Suite all;
    if (!paths.isEmpty()) {
      all = Suite.at(paths);
    } else if (rigFile != null) {
      all = Suite.underTest(workshop.underTest().gives()).tagged("@" + Rigs.SERIAL);
    } else {
      all = chosen ? Suite.underTest(workshop.underTest().gives()) : Suite.acceptance();
    }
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

  private void print(RunResult run) {
    Columns table = new Columns();
    run.scenarios()
        .forEach(
            scenario -> table.add(scenario.verdict().label(), scenario.name(), figures(scenario)));
    table.print(out());
    run.scenarios().stream()
        .flatMap(scenario -> scenario.evidence().notes().stream())
        .distinct()
        .forEach(note -> err().println("note: " + note));
    for (ScenarioResult scenario : run.scenarios()) {

      if (scenario.verdict() != Verdict.PASSED) {
        PrintWriter to = scenario.obstacle().isPresent() ? err() : out();
        to.printf(
            "%n%s: %s (%s, seed %d)%n",
            scenario.verdict().label(), scenario.name(), scenario.place(), run.seed());
        scenario.complaints().forEach(complaint -> to.println("  " + complaint));
        if (((Myoloop) spec.root().userObject()).debug) {
          scenario
              .obstacle()
              .flatMap(ScenarioResult.Obstacle::cause)
              .ifPresent(cause -> cause.printStackTrace(err()));
        }
      }
    }
    out().printf("%n%s. Seed %d.%n", run.tally(), run.seed());
  }

  private static String figures(ScenarioResult scenario) {
    List<String> criteria =
        scenario.evidence().measurements().stream()
            .filter(m -> m.limit().isPresent())
            .map(m -> m.name() + " " + m.text())
            .toList();
    return criteria.stream()
        .limit(MOST_FIGURES_IN_A_ROW)
        .collect(
            Collectors.joining(", ", "", criteria.size() > MOST_FIGURES_IN_A_ROW ? ", …" : ""));
  }
}
