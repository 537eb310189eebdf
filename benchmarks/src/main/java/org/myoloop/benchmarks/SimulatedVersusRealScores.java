package org.myoloop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.hil.latency.RestAndEffortEmg;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.analysis.EmgStatistics;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolBuilder;
import org.myoloop.simulator.setup.Setup;

/**
 * Compares simulated EMG with public recordings. It ranks the torque estimators that need no angle
 * on the recordings and on a similar one-channel simulated task, and prints EMG statistics for each
 * data set.
 */
public final class SimulatedVersusRealScores {
  private static final int VIRTUAL_SUBJECTS = 8;
  private static final ChannelChoice GRIP =
      new ChannelChoice(
          List.of("/shimmer0/emg_stream/emg_ch1"),
          Optional.of("/gdx/grip_force_stream/grip_force"),
          Optional.empty(),
          OptionalDouble.empty());

  private record Session(Example train, Example test) {}

  private SimulatedVersusRealScores() {}

  /** Runs the comparison. The argument is the folder that contains grip/ and ankle/. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    Path folder = Path.of(args[0]);
    Map<String, List<Session>> sets = new LinkedHashMap<>();
    sets.put(
        "simulated",
        IntStream.range(0, VIRTUAL_SUBJECTS)
            .map(i -> RobustEstimatorComparison.FIRST_UNSEEN_SEED + i)
            .mapToObj(seed -> new Session(holds(seed, 1), holds(seed, 2)))
            .toList());
    sets.put(
        "grip",
        IntStream.range(0, 8)
            .mapToObj(i -> grip(folder, 1 + i / 2, 1 + i % 2, 1 + i % 2))
            .toList());
    sets.put(
        "grip, other site",
        IntStream.rangeClosed(1, 4).mapToObj(subject -> grip(folder, subject, 1, 2)).toList());
    sets.put(
        "ankle",
        List.of(
            new Session(
                read(folder.resolve("ankle/isometric-1.csv"), ChannelChoice.BY_NAME),
                read(folder.resolve("ankle/isometric-2.csv"), ChannelChoice.BY_NAME))));
    // The settings of robust were chosen on these recordings, so its rank on them is no evidence.
    List<Estimator> estimators =
        Estimators.all().stream()
            .filter(e -> !e.name().equals("robust"))
            .filter(e -> e.gives() == Output.TORQUE && !e.needs().contains(Role.ANGLE))
            .toList();
    out.println("median R² of " + estimators.stream().map(Estimator::name).toList());
    Map<String, double[]> scores = new LinkedHashMap<>();
    sets.forEach(
        (name, sessions) ->
            scores.put(
                name,
                estimators.stream()
                    .mapToDouble(e -> median(sessions, session -> r2(e, session)))
                    .toArray()));
    double[] simulated = scores.values().iterator().next();
    scores.forEach(
        (name, r2) ->
            out.printf(
                Locale.ROOT,
                "%-18s %s; Spearman's rho with the simulated: %.2f%n",
                name,
                Arrays.stream(r2).mapToObj(value -> Numbers.decimals(value, 3)).toList(),
                new SpearmansCorrelation().correlation(simulated, r2)));
    sets.forEach(
        (name, sessions) ->
            out.printf(
                Locale.ROOT,
                "%-18s at 30 %%: RMS %.0f µV, %.0f times that at rest; median frequency %.0f Hz; kurtosis %.1f%n",
                name,
                1e6 * median(sessions, s -> emg(s, RestAndEffortEmg::effort).rms()),
                median(
                    sessions,
                    s ->
                        emg(s, RestAndEffortEmg::effort).rms()
                            / emg(s, RestAndEffortEmg::rest).rms()),
                median(sessions, s -> emg(s, RestAndEffortEmg::effort).medianFrequencyHz()),
                median(sessions, s -> emg(s, RestAndEffortEmg::effort).kurtosis())));
  }

  private static double median(List<Session> sessions, ToDoubleFunction<Session> statistic) {
    return StatUtils.percentile(sessions.parallelStream().mapToDouble(statistic).toArray(), 50);
  }

  /**
   * Returns the test R². One channel cannot represent a whole wrist, so the physiological
   * estimator's bounds are widened.
   */
  private static double r2(Estimator estimator, Session session) {
    Settings settings = new Settings(Map.of("bounds", "wide")).knownTo(estimator);
    return Score.of(
            Trained.on(List.of(session.train()), estimator, settings), List.of(session.test()))
        .r2();
  }

  private static EmgStatistics emg(Session session, Function<RestAndEffortEmg, Recording> segment) {
    Recording second = segment.apply(RestAndEffortEmg.findIn(session.test()).get(0));
    return new EmgStatistics(second.samples(0), second.rateHz());
  }

  private static Session grip(Path folder, int subject, int trainingSite, int testSite) {
    String stem = "grip/subject" + subject + "-site";
    return new Session(
        read(folder.resolve(stem + trainingSite + "-trial1.csv"), GRIP),
        read(folder.resolve(stem + testSite + "-trial2.csv"), GRIP));
  }

  private static Example read(Path file, ChannelChoice choice) {
    Recording aligned = RecordingFile.read(file, OptionalDouble.empty()).align(choice, note -> {});
    return oneChannel(aligned, aligned.channels().get(0).name(), aligned.channels().get(1).name());
  }

  /**
   * Simulates the task of the grip recordings: a rest, then holds at 100, 75, 50 and 25 % effort.
   */
  private static Example holds(int seed, int trial) {
    ProtocolBuilder builder = new ProtocolBuilder().fix(0).stay(5);
    for (double effort : List.of(1.0, 0.75, 0.5, 0.25)) {
      builder.push(Joint.WRIST.limb().direction("flexion"), effort, 0.5).stay(4.5);
    }
    Protocol protocol = builder.relax(0.5).stay(4.5).toProtocol("holds", Joint.WRIST.limb());
    return oneChannel(
        Recording.drain(Simulation.of(Setup.of(Joint.WRIST, seed), protocol, trial)),
        "emg_FDS",
        "torque_flexion");
  }

  private static Example oneChannel(Recording recording, String emg, String target) {
    return Example.of(recording.select(List.of(emg, target)), target);
  }
}
