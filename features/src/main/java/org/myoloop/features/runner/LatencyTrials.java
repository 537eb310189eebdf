package org.myoloop.features.runner;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.ClassOutput;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.features.fault.FaultyModel;
import org.myoloop.features.trial.Lazy;
import org.myoloop.features.trial.Trial;
import org.myoloop.hil.latency.ClassEmg;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.hil.latency.RestAndEffortEmg;
import org.myoloop.hil.latency.StepResponse;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.rig.ComputeTiming;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

/**
 * The trials that time one subject's model under their present conditions. Each is run once, when
 * it is first wanted. Not thread-safe.
 */
public final class LatencyTrials {
  private final RunContext run;
  private final SubjectState state;
  private final Trained model;
  private final Lazy<List<StepResponse>> responses = new Lazy<>(this::measureResponses);
  private final Lazy<HostWatched<StreamLatency>> stream = new Lazy<>(this::measureStream);
  private final Lazy<HostWatched<LatencyDistribution>> compute = new Lazy<>(this::measureCompute);

  LatencyTrials(RunContext run, SubjectState state) {
    this.run = run;
    this.state = state;
    this.model = state.estimator().requireModel();
    model.requireStreaming();
    if (state.conditions().hang().isPresent() && state.conditions().exoskeleton().isEmpty()) {
      throw new InputException(
          "An estimator that is to hang has no latency. Move this criterion above the hang.");
    }
  }

  /** Returns the delay of the model's own windows and filters in each direction, in sample time. */
  public List<StepResponse> responses() {
    return responses.get();
  }

  /** Returns the delays of the link by the wall clock, or nothing if the rig has no link. */
  public Optional<HostWatched<StreamLatency>> link() {
    return state.connection().rig().hasLink() ? Optional.of(stream.get()) : Optional.empty();
  }

  /**
   * Returns the delays of the computing by the wall clock, or nothing if a board does it, within
   * its link's delay.
   */
  public Optional<HostWatched<LatencyDistribution>> compute() {
    return state.connection().rig().estimators().contains(model.estimator())
        ? Optional.empty()
        : Optional.of(compute.get());
  }

  /** Returns the delay that the scenario has put on commands. */
  public double commandDelaySeconds() {
    return state.conditions().commands().delaySeconds();
  }

  private boolean hasPerson() {
    return state.connection().rig().hasPerson();
  }

  /**
   * Returns a sentence on when the link was timed, if that was not just now. It begins with a
   * space.
   */
  public String linkRemark() {
    return hasPerson() ? " It was timed live, while the person performed." : "";
  }

  /** Returns the same for the estimator's own delays. */
  public String estimatorRemark() {
    return hasPerson() ? " It was timed on the saved trial." : "";
  }

  private List<StepResponse> measureResponses() {
    if (!model.classNames().isEmpty()) {
      Example trial = labelledTrial();
      return time(
          model,
          ClassEmg.findIn(
              trial, model.classNames(), run.outputs().of(model, trial)[ClassOutput.CLASS]));
    }
    return IntStream.range(0, model.targets().size())
        .mapToObj(this::responsesOf)
        .flatMap(List::stream)
        .toList();
  }

  private List<StepResponse> responsesOf(int output) {
    Trained single = model.forTarget(output);
    String prefix = model.targets().size() > 1 ? single.target().name() + " " : "";
    return time(
        single,
        state
            .subject()
            .restAndEfforts(
                single,
                () -> state.requireTrial().estimation().orElseThrow().example().forTarget(output),
                source -> state.connection().signalsWithoutFaults(source, run.rigs()).recording())
            .stream()
            .map(emg -> emg.labelled(prefix + emg.label()))
            .toList());
  }

  private List<StepResponse> time(Trained timed, List<RestAndEffortEmg> directions) {
    return StepResponse.measure(
        timed, directions, sequence -> run.outputs().of(timed, sequence)[0]);
  }

  /**
   * Returns the latest trial or, if a virtual subject has made none under these conditions, a new
   * one.
   */
  private Example labelledTrial() {
    boolean wasSteered = state.trial().flatMap(Trial::steering).isPresent();
    // A target test has no labels.
    TrialSource labelled =
        wasSteered ? state.estimator().requireTraining().sources().get(0) : latestSource();
    if ((state.trial().isEmpty() || !state.trialIsCurrent() || wasSteered)
        && !hasPerson()
        && labelled instanceof TrialSource.Performance latest) {
      TrialSource fresh =
          new TrialSource.Performance(state.subject().steadySetup(), latest.protocol(), 0);
      return state.connection().signalsWithoutFaults(fresh, run.rigs()).labelled(fresh);
    }
    return state.requireTrial().estimation().orElseThrow().example();
  }

  private HostWatched<StreamLatency> measureStream() {
    RigConnection connection = state.connection();
    if (!state.trialIsCurrent() && hasPerson()) {
      // Only a trial shows that a person is in the conditions that the scenario describes.
      state.requireTrial();
    } else if (!state.trialIsCurrent() && !connection.faults().isEmpty()) {
      // The timed stream is too short to show whether the link loses too much.
      connection.check(connection.rig().record(latestSource()));
    }
    return connection.rig().timeLink(latestSource(), model);
  }

  private HostWatched<LatencyDistribution> measureCompute() {
    Optional<Trial> scored = state.trial().filter(any -> state.trialIsCurrent());
    if (scored.isEmpty() && hasPerson() && !state.trialIsCurrent()) {
      state.requireTrial();
    }
    Recording signals =
        scored
            .map(trial -> trial.signals().recording())
            .orElseGet(
                () ->
                    state
                        .connection()
                        .signalsWithoutFaults(latestSource(), run.rigs())
                        .recording());
    return HostWatched.retrying(
        () -> ComputeTiming.measure(signals, model, FaultyModel.nanoClockOf(model)),
        LatencyDistribution::max);
  }

  /** Returns the source of the latest test trial or, before any, of the first training trial. */
  private TrialSource latestSource() {
    return state
        .trial()
        .map(trial -> trial.signals().source())
        .or(() -> state.estimator().trainingSources().stream().findFirst())
        .orElseGet(() -> state.requireTrial().signals().source());
  }

  /** Returns what limits the meaning of any delays that were measured. */
  Stream<String> notes() {
    return stream.ifComputed().filter(measured -> !measured.result().isAbsolute()).stream()
        .map(
            measured ->
                "The device has no clock, so any constant delay of its own that the rig file does not state comes on top of the latency.");
  }
}
