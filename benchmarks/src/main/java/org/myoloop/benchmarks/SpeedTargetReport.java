package org.myoloop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.regression.TrainingTable;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.format.RecordingOutput;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.Statistics;

/**
 * Measures every speed but the simulator's that has a target, and its Python peer where it has one,
 * in one run. Run it from the root of a checkout.
 */
public final class SpeedTargetReport {

  private static final double LARGE_CSV_SECONDS = 530;
  private static final int STARTUP_RUNS = 7;
  private static final int BEST_OF = 5;

  private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);
  private final Map<String, Double> ours = new HashMap<>();
  private final Map<String, Double> peers = new HashMap<>();

  private SpeedTargetReport() {}

  public static void main(String[] args) throws IOException, RunnerException {
    Path folder = Files.createDirectories(Path.of("benchmarks/target/peers").toAbsolutePath());
    SpeedTargetReport board = new SpeedTargetReport();
    writeData(folder);
    board.runPeers(folder);
    board.runJmh(folder);
    board.print(folder);
  }

  private static void writeData(Path folder) {
    Example steps = BenchmarkData.steps();
    write(BenchmarkData.envelopes(1), folder.resolve("dense.txt"));
    write(BenchmarkData.envelopes(100), folder.resolve("sparse.txt"));
    write(BenchmarkData.classes(steps), folder.resolve("classes.txt"));
    write(
        new TrainingTable(
            IntStream.range(0, BenchmarkData.WINDOW_FRAMES)
                .mapToObj(frame -> BenchmarkData.frame(steps.inputs(), 10_000 + frame))
                .toArray(double[][]::new),
            new double[BenchmarkData.WINDOW_FRAMES]),
        folder.resolve("window.txt"));
    Example gestures = BenchmarkData.gestures();
    write(
        new TrainingTable(
            IntStream.range(0, gestures.inputs().frames())
                .mapToObj(frame -> BenchmarkData.frame(gestures.inputs(), frame))
                .toArray(double[][]::new),
            gestures.truth().samples(0)),
        folder.resolve("gestures.txt"));
    RecordingOutput.write(
        Simulation.of(
            Setup.of(Joint.WRIST, 1),
            Protocols.WRIST_RAMPS.atDefaultEffort().lasting(LARGE_CSV_SECONDS),
            1),
        folder.resolve("large.csv"),
        note -> {});
  }

  private static void write(TrainingTable table, Path file) {
    AtomicFile.write(
        file,
        text -> {
          for (int row = 0; row < table.rows(); row++) {
            text.write(
                Arrays.stream(table.row(row))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" "))
                    + " "
                    + table.target(row)
                    + "\n");
          }
        });
  }

  private void runPeers(Path folder) throws IOException {
    Commands.run(Commands.PYTHON, "benchmarks/peers.py", folder.toString())
        .forEach(
            line -> peers.put(line.split(" ", 2)[0], Double.parseDouble(line.split(" ", 2)[1])));
  }

  private void runJmh(Path folder) throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(EstimatorSpeedBenchmark.class.getName())
                .include(PeerBenchmark.class.getName())
                .include(LdaWindowBenchmark.class.getName())
                .measurementIterations(BEST_OF)
                .param("estimator", "ols", "mlp", "rbf")
                .jvmArgsPrepend("-D" + PeerBenchmark.FOLDER + "=" + folder)
                .output(folder.resolve("jmh.log").toString())
                .shouldFailOnError(true)
                .build())
        .run()
        .forEach(
            result ->
                ours.put(
                    Objects.requireNonNullElse(
                        result.getParams().getParam("estimator"),
                        result.getPrimaryResult().getLabel()),
                    best(result)));
  }

  /**
   * Returns the best iteration, as the peers do, since other work on the machine only slows a run.
   */
  private static double best(RunResult result) {
    Statistics runs = result.getPrimaryResult().getStatistics();
    return result.getParams().getMode() == Mode.Throughput ? runs.getMax() : runs.getMin();
  }

  private void print(Path folder) throws IOException {

    for (String name : List.of("ols", "mlp", "rbf")) {
      compareWithPeer("one update of " + name, result(ours, name) / 1e9, name, 10);
    }
    compareWithPeer(
        "one window of svm-classes, %.0f vectors".formatted(result(peers, "vectors")),
        result(ours, "window"),
        "window",
        5);
    compareWithPeer("one window of lda", result(ours, "ldaWindow"), "lda", 20);
    atMost("  bytes that it allocates", LdaWindowBenchmark.bytesPerWindow(), 0);
    for (String name : List.of("lasso", "svr", "classes")) {
      compareWithPeer("training " + name, result(ours, name), name, 1);
    }
    compareWithPeer(
        "reading %d MB of CSV".formatted(Files.size(folder.resolve("large.csv")) / 1_000_000),
        result(ours, "csv"),
        "csv",
        1);
    atMost(
        "write to estimate, us; bare %.0f".formatted(1e6 * LinkBenchmark.bareSeconds()),
        1e6 * LinkBenchmark.writeToEstimateSeconds(),
        100);
    double[] starts = new double[STARTUP_RUNS];
    for (int i = 0; i < STARTUP_RUNS; i++) {
      starts[i] = Commands.seconds("./myoloop", "--help");
    }
    atMost("./myoloop --help, s", StatUtils.percentile(starts, 50), 0.5);
  }

  private static double result(Map<String, Double> figures, String name) {
    return Objects.requireNonNull(figures.get(name), name);
  }

  private void compareWithPeer(String task, double seconds, String peer, double minRatio) {
    double peerSeconds = result(peers, peer);
    atLeast(
        "%s: %s against %s".formatted(task, formatTime(seconds), formatTime(peerSeconds)),
        peerSeconds / seconds,
        minRatio);
  }

  private static String formatTime(double seconds) {
    return (seconds < 1e-3 ? Unit.MICROSECOND : Unit.MILLISECOND).format(seconds);
  }

  private void atLeast(String task, double value, double target) {
    printRow(task, value, "at least", target, value >= target);
  }

  private void atMost(String task, double value, double target) {
    printRow(task, value, "at most", target, value <= target);
  }

  private void printRow(String task, double value, String relation, double target, boolean met) {
    out.printf(
        "%-72s %7s  %s %s: %s%n",
        task,
        Numbers.significant(value, 3),
        relation,
        Numbers.brief(target),
        met ? "met" : "MISSED");
  }
}
