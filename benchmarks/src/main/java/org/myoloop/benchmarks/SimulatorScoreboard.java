package org.myoloop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.rig.ClosedLoop;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.hil.rig.CursorControl;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.Steering;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.steering.TargetTest;

/**
 * Times the simulator beside the released jar, the floor and NumPy, in one run. Run it from the
 * root of a checkout, with the released myoloop.jar as its argument.
 */
public final class SimulatorScoreboard {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String ROW = "%-44s %9s %9s %9s %9s  %s%n";
  private static final int STEERING_SUBJECTS = 6;
  private static final String TURNING_COHORT =
      """
      Feature: A cohort whose forearms turn
        Scenario: It turns throughout the trial
          Given a cohort of 20 subjects
          And a wrist on the "simulated" rig
          And the "ols" estimator trained on "wrist-ramps"
          When the forearm is supinated from 0 s to 33 s
          And the subject performs "wrist-ramps"
          Then the NRMSE is at most 100 %
      """;

  private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);
  private final String releasedJar;
  private final Path folder;

  private SimulatorScoreboard(String releasedJar, Path folder) {
    this.releasedJar = releasedJar;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      throw new InputException(
          "Give the path of the released myoloop.jar. docs/performance.md says how to build it.");
    }
    new SimulatorScoreboard(
            args[0], Files.createDirectories(Path.of("benchmarks/target/scoreboard")))
        .print();
  }

  private void print() throws IOException {
    out.printf(ROW, "seconds", "ours", "released", "floor", "NumPy", "ratio");
    againstFloor("a steady wrist, one core", SimulatorWorkload.WRIST);
    againstFloor("grid, one core", SimulatorWorkload.GRID);
    steering();
    // The launcher builds at its first use, which is not to be timed.
    Commands.run("./myoloop", "--version");
    String results = folder.resolve("results").toString();
    Path feature = Files.writeString(folder.resolve("turning.feature"), TURNING_COHORT);
    againstRelease(
        "a cohort that turns, whole process", 2.5, "run", feature.toString(), "--out", results);
    String[] sweep = {"sweep", "--vary", "shift=0,10mm", "--subjects", "60", "--out", results};
    double twoThreads = againstRelease("a sweep of 60 subjects, whole process", 1.7, sweep);
    double oneThread =
        Commands.seconds(join(List.of("./myoloop"), join(List.of(sweep), "--threads", "1")));
    row(
        "the same on one thread",
        oneThread,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        atLeast(oneThread / twoThreads, 1.8));
    double defaultRun = Commands.seconds("./myoloop", "run", "--out", results);
    row(
        "the default run",
        defaultRun,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        "at most 90 s: " + verdict(defaultRun <= 90));
  }

  private void againstFloor(String work, SimulatorWorkload workload) throws IOException {
    double ours =
        number(
            JAVA,
            "-XX:FreqInlineSize=60",
            "-cp",
            CLASS_PATH,
            SimulatorWorkload.class.getName(),
            workload.name());
    double released =
        workload == SimulatorWorkload.GRID
            ? Double.NaN
            : number(
                JAVA,
                "-cp",
                releasedJar + File.pathSeparator + CLASS_PATH,
                SimulatorWorkload.class.getName(),
                workload.name());
    double floor = 0;
    double numpy = 0;
    Path units = folder.resolve("units.txt");
    for (int seed = 1; seed <= SimulatorWorkload.TIMED_SUBJECTS; seed++) {
      PotentialFloor potentials = new PotentialFloor(workload.subject(seed), workload.protocol());
      potentials.writeUnits(units);
      floor += potentials.seconds() / SimulatorWorkload.TIMED_SUBJECTS;
      numpy +=
          number(
                  Commands.PYTHON,
                  "benchmarks/simulator_peer.py",
                  units.toString(),
                  Integer.toString(potentials.channels()),
                  Integer.toString(SimulatorWorkload.SECONDS))
              / SimulatorWorkload.TIMED_SUBJECTS;
    }
    row(
        work,
        ours,
        released,
        floor,
        numpy,
        "%s of the floor, at most 4: %s"
            .formatted(Numbers.significant(ours / floor, 3), verdict(ours <= 4 * floor)));
  }

  /** The first subject warms the JIT up, and training is not timed. */
  private void steering() {
    double seconds = 0;
    try (RigRegistry rigs = new RigRegistry()) {
      for (int seed = 0; seed <= STEERING_SUBJECTS; seed++) {
        Setup subject = Setup.of(Joint.FOREARM, seed).withArray("armband");
        TrialSource training =
            new TrialSource.Performance(subject, Protocols.FOREARM_GESTURES.atDefaultEffort(), 1);
        Trained lda =
            Trained.on(
                List.of(Example.of(Recording.drain(training.open()), training.labels())),
                Estimators.named("lda"),
                Settings.DEFAULT);
        long startNanos = System.nanoTime();
        CursorControl control =
            CursorControl.of(lda, TargetTest.DEFAULT, subject.limb(), List.of());
        rigs.named("simulated")
            .steer(
                new TrialSource.Performance(subject, control.protocol().atRest(), 2),
                new Steering(
                    control.protocol(),
                    new ClosedLoop(lda, control.mapping(), CommandTiming.PROMPT),
                    ""));
        seconds += seed == 0 ? 0 : (System.nanoTime() - startNanos) / 1e9 / STEERING_SUBJECTS;
      }
    }
    row(
        "16 targets with lda, one core",
        seconds,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        "under 3 s: " + verdict(seconds < 3));
  }

  private double againstRelease(String work, double minRatio, String... arguments)
      throws IOException {
    double ours = Commands.seconds(join(List.of("./myoloop"), arguments));
    double released = Commands.seconds(join(List.of(JAVA, "-jar", releasedJar), arguments));
    row(work, ours, released, Double.NaN, Double.NaN, atLeast(released / ours, minRatio));
    return ours;
  }

  private static String[] join(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
  }

  private static double number(String... command) throws IOException {
    return Double.parseDouble(Commands.run(command).get(0));
  }

  private static String atLeast(double ratio, double min) {
    return "%s, at least %s: %s"
        .formatted(Numbers.significant(ratio, 3), min, verdict(ratio >= min));
  }

  private static String verdict(boolean isMet) {
    return isMet ? "met" : "MISSED";
  }

  private void row(
      String work, double ours, double released, double floor, double numpy, String ratio) {
    out.printf(ROW, work, cell(ours), cell(released), cell(floor), cell(numpy), ratio);
  }

  private static String cell(double seconds) {
    return Double.isNaN(seconds) ? "" : Numbers.significant(seconds, 3);
  }
}
