package org.myoloop.features.runner;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.trial.Control;
import org.myoloop.features.trial.Lazy;
import org.myoloop.features.trial.Trial;
import org.myoloop.features.trial.TrialEstimates;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.validity.PanelVisits;

/**
 * What a plan has produced for one subject, which is all that a measure may read. Not thread-safe.
 */
public final class SubjectTrials {
  private final RunContext run;
  private final SubjectState state;
  private final Lazy<LatencyTrials> latency;
  private final Lazy<Map<String, List<SubjectTrials>>> controls = new Lazy<>(this::scoreControls);

  private final Lazy<Map<String, List<SubjectTrials>>> cursorControls =
      new Lazy<>(this::steerByControls);
  private final Lazy<PanelVisits> visits =
      new Lazy<>(() -> new PanelVisits(subject().steadySetup()));

  private SubjectTrials(RunContext run, SubjectState state) {
    this.run = run;
    this.state = state;
    this.latency = new Lazy<>(() -> new LatencyTrials(run, state));
  }

  /** Returns a subject to whom nothing has been done yet. */
  public static SubjectTrials start(RunContext run, long seed, Subject subject, Rig rig) {
    return new SubjectTrials(run, SubjectState.initial(run.outputs(), seed, subject, rig));
  }

  /** Carries out an action and returns its result. This object stays as it is. */
  public SubjectTrials after(PlanAction action) {
    if (action instanceof PlanAction.OnConditions change) {
      return new SubjectTrials(run, state.apply(change));
    }
    if (action instanceof PlanAction.OnEstimator training) {
      return new SubjectTrials(run, new EstimatorTrainer(run).apply(training, state));
    }
    return new SubjectTrials(
        run, new TrialRecorder(run.rigs()).apply((PlanAction.OnTrial) action, state));
  }

  public Subject subject() {
    return state.subject();
  }

  /** Returns the visits in which a virtual subject is compared with people. */
  public PanelVisits panelVisits() {
    return visits.get();
  }

  public Trained model() {
    return state.estimator().requireModel();
  }

  /** Returns the latest trial, provided that it was recorded under the present conditions. */
  public Trial trial() {
    return state.requireTrial();
  }

  /**
   * Returns what the model makes of that trial, provided that it was not trained on what is scored.
   */
  public TrialEstimates estimation() {
    Trial trial = trial();
    Trained model = model();
    if (!model.classes().isEmpty()) {
      trial.signals().source().requireClassesOfEffort();
    }
    if (trial.split().isEmpty()) {
      requireUnseen(trial.signals().source(), model);
    }
    boolean isSaved = state.estimator().training().isEmpty();
    if (isSaved || (trial.split().isEmpty() && trial.signals().source().mayRecur())) {
      model.requireUnseen(
          trial.estimation().orElseThrow().example(), trial.signals().source().name());
    }
    return trial.estimation().orElseThrow();
  }

  private void requireUnseen(TrialSource test, Trained model) {
    Function<TrialSource, Example> example =
        source ->
            ChannelSelection.testOf(
                model, AcquiredTrial.lossless(run.rigs().signals(source), ""), source);
    for (TrialSource trained : state.estimator().trainingSources()) {
      if (trained.mayRecur() && example.apply(test).repeats(example.apply(trained))) {
        throw new InputException(
            "The estimator was trained on %s, so a test on the same data shows nothing. Replay another recording."
                .formatted(trained.name()));
      }
    }
  }

  /** Returns the latest trial as each control would have estimated it, by the control's name. */
  public Map<String, List<SubjectTrials>> controls() {
    return controls.get();
  }

  private Map<String, List<SubjectTrials>> scoreControls() {
    return estimation().controls().stream()
        .collect(
            Collectors.groupingBy(
                Control::name,
                LinkedHashMap::new,
                Collectors.mapping(
                    control -> new SubjectTrials(run, state.scoring(control)),
                    Collectors.toList())));
  }

  /**
   * Returns the latest target test as each control would have steered it, by the control's name.
   */
  public Map<String, List<SubjectTrials>> cursorControls() {
    return cursorControls.get();
  }

  private Map<String, List<SubjectTrials>> steerByControls() {
    Map<String, List<SubjectTrials>> byName = new LinkedHashMap<>();
    trial()
        .requireSteering()
        .controls()
        .forEach(
            (name, outcomes) ->
                byName.put(
                    name,
                    outcomes.stream()
                        .map(
                            outcome ->
                                new SubjectTrials(
                                    run,
                                    state.withTrial(Trial.steered(trial().signals(), outcome))))
                        .toList()));
    return byName;
  }

  /**
   * Throws if another estimator steered along other axes, since one axis is an easier task than
   * two.
   */
  public void requireSameCursorAxes(SubjectTrials other) {
    List<List<String>> ways =
        Stream.of(this, other)
            .flatMap(each -> each.latestTrial().flatMap(Trial::steering).stream())
            .map(outcome -> outcome.log().protocol().directionLabels())
            .toList();
    if (ways.size() == 2 && ways.get(0).size() != ways.get(1).size()) {
      throw new InputException(
          "One estimator steers by %s and the other by %s, so they cannot be compared. Give both the same targets, or name the axes of the target test."
              .formatted(ways.get(0), ways.get(1)));
    }
  }

  public LatencyTrials latency() {
    return latency.get();
  }

  /** Returns the latest trial, whatever has changed since. */
  public Optional<Trial> latestTrial() {
    return state.trial();
  }

  public ScenarioEvidence.RigUsed rig() {
    return state.connection().describe();
  }

  List<String> anomalies() {
    return state.connection().log().anomalies();
  }

  /** Returns what limits the meaning of this subject's figures. */
  public Stream<String> notes() {
    Optional<Trained> model = state.estimator().model();
    return Stream.of(
            state.connection().log().notes(),
            model.stream().flatMap(SubjectTrials::modelNotes),
            state.trial().stream().flatMap(Trial::notes),
            model.stream().flatMap(this::unreadLiftNotes),
            latency.ifComputed().stream().flatMap(LatencyTrials::notes),
            state
                .trial()
                .flatMap(Trial::steering)
                .filter(
                    any -> !state.connection().rig().hasPerson() && latency.ifComputed().isEmpty())
                .stream()
                .map(
                    any ->
                        "A virtual user does not feel the estimator's computing time. Add a limit on the compute latency."))
        .flatMap(notes -> notes);
  }

  private static Stream<String> modelNotes(Trained model) {
    Stream<String> offline =
        model.isOffline()
            ? Stream.of(
                "With these settings %s looks ahead: it is offline, and could not run live."
                    .formatted(model.estimator().name()))
            : Stream.empty();
    return Stream.concat(offline, model.model().notes().stream());
  }

  private Stream<String> unreadLiftNotes(Trained model) {
    return subject().liftedElectrodes().stream()
        .filter(
            name -> model.inputs().stream().noneMatch(input -> input.name().equals("emg_" + name)))
        .map(
            "The estimator does not read the %s electrode, so lifting it tested nothing."
                ::formatted);
  }
}
