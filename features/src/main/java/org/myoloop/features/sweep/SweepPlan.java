package org.myoloop.features.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Settings;
import org.myoloop.features.measure.MeasureAtSite;
import org.myoloop.features.measure.MeasureReading;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.plan.TrainingPlan;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.hil.rig.Rig;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolVariation;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.steering.TargetTest;

/**
 * What a sweep does for each subject. It is plain data, so any machine can run any subject.
 *
 * @param electrodes the name of a built-in array, or empty for the joint's own pairs
 * @param targets the channels to estimate; if empty, each estimator's default
 * @param steering the target test that takes the place of the protocol in testing, if there is one
 * @param axes each as {@link SweepAxis#parse} reads it; together they make a grid
 * @param settings each applies to the estimators that have such a parameter
 */
public record SweepPlan(
    List<String> estimators,
    Map<String, String> settings,
    Population population,
    String electrodes,
    String protocol,
    boolean shortened,
    List<String> targets,
    @Nullable Steering steering,
    List<String> axes,
    List<String> measures)
    implements Serializable {
  private static final int MAX_POINTS = 10_000;

  /** A target test, with its settings by name. */
  public record Steering(int targets, Map<String, String> settings) implements Serializable {
    public Steering {
      settings = new TreeMap<>(settings);
    }

    public TargetTest test() {
      return TargetTest.DEFAULT.withTargets(targets).with(settings);
    }
  }

  public SweepPlan {
    estimators = estimators.stream().distinct().toList();
    settings = new TreeMap<>(settings);
    targets = List.copyOf(targets);
    axes = List.copyOf(axes);
    measures = measures.stream().map(name -> MeasureAtSite.parse(name).text()).distinct().toList();
  }

  public List<SweepAxis> grid() {
    List<SweepAxis> grid = axes.stream().map(SweepAxis::parse).toList();
    grid.forEach(axis -> Names.find("axis", axis.name(), grid, SweepAxis::name));
    new Range(1, MAX_POINTS, Unit.NONE)
        .check(
            "The number of points in the grid",
            grid.stream().mapToDouble(axis -> axis.levels().size()).reduce(1, (a, b) -> a * b));
    return grid;
  }

  /** Returns every point of the grid, as a level of each axis. The first axis changes fastest. */
  public List<List<SweepAxis.Level>> points() {
    List<List<SweepAxis.Level>> points = List.of(List.of());
    for (SweepAxis axis : grid()) {
      List<List<SweepAxis.Level>> shorter = points;
      points =
          axis.levels().stream()
              .flatMap(
                  level ->
                      shorter.stream()
                          .map(point -> Stream.concat(point.stream(), Stream.of(level)).toList()))
              .toList();
    }
    return points;
  }

  /** Returns the index of a reading among those of one subject. */
  int readingIndex(int point, int estimator, int measure) {
    return (point * estimators.size() + estimator) * measures.size() + measure;
  }

  /** Trains each estimator on one subject, and tests it at each point with the same noise. */
  public List<MeasureReading> run(long seed, List<Estimator> known) {
    List<SweepAxis> grid = grid();
    Protocol trial =
        new ProtocolVariation(
                List.of(),
                shortened,
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty())
            .of(Protocols.named(protocol));
    Setup drawn = Setup.of(trial.joint(), seed).withPopulation(population);
    Setup subject = electrodes.isEmpty() ? drawn : drawn.withArray(electrodes);
    RunContext run = RunContext.withDefaults(seed, known);
    Rig rig = run.rigs().named("simulated");
    List<TrainingPlan> trainings =
        estimators.stream()
            .map(run::estimator)
            .map(
                e ->
                    new TrainingPlan(
                        e,
                        new Settings(settings).knownTo(e),
                        TrainingPlan.performing(List.of(trial)),
                        TrainingSplit.WHOLE))
            .toList();
    new Settings(settings)
        .requireSharedBy(trainings.stream().map(TrainingPlan::estimator).toList());
    List<MeasureReading> readings = new ArrayList<>();
    SubjectTrials previous = null;
    for (List<SweepAxis.Level> point : points()) {
      for (TrainingPlan training : trainings) {
        SubjectTrials fresh =
            SubjectTrials.start(run, seed, rig.performers(List.of(subject)).get(0), rig);
        SubjectTrials trained =
            changed(fresh, grid, point, true)
                .after(new PlanAction.SelectTargets(targetsOf(training.estimator())))
                .after(new PlanAction.Train(training));
        SubjectTrials disturbed = test(changed(trained, grid, point, false), trial);
        if (previous != null) {
          previous.requireSameCursorAxes(disturbed);
        }
        previous = disturbed;
        measures.forEach(name -> readings.add(MeasureAtSite.parse(name).read(disturbed)));
      }
    }
    Simulation.releaseCaches(seed);
    return readings;
  }

  /**
   * In a target test, a classifier may stand beside regressors. It learns the labels, and they the
   * targets.
   */
  private List<String> targetsOf(Estimator estimator) {
    return steering != null && estimator.gives() == Output.NAMED_CLASS ? List.of() : targets;
  }

  private SubjectTrials test(SubjectTrials subject, Protocol trial) {
    return steering == null
        ? subject.after(PlanAction.Perform.of(trial))
        : subject
            .after(new PlanAction.SetTargetTest(steering.settings()))
            .after(new PlanAction.Steer(steering.targets()));
  }

  private static SubjectTrials changed(
      SubjectTrials subject,
      List<SweepAxis> grid,
      List<SweepAxis.Level> point,
      boolean beforeTraining) {
    SubjectTrials result = subject;
    for (int i = 0; i < grid.size(); i++) {
      result =
          grid.get(i).precedesTraining() == beforeTraining
              ? result.after(point.get(i).change())
              : result;
    }
    return result;
  }
}
