package org.myoloop.hil.physical;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.AcquiredTrial;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.sitting.SavedTrial;
import org.myoloop.hil.sitting.Sitting;
import org.myoloop.hil.sitting.TrialKey;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.simulator.steering.SteeringLog;

/**
 * Gives each trial from the sitting's folder, and has it performed first if it is not there. Not
 * thread-safe.
 */
final class SittingTrials implements PersonTrials {
  private static final int TRIALS_COMPARED = 8;

  private final LiveTrials live;
  private final Sitting sitting;
  private final Map<TrialKey, AcquiredTrial> loaded = new HashMap<>();
  private final Map<TrialKey, RigException> failures = new LinkedHashMap<>();
  private final Map<TrialSource, SavedTrial> descriptions = new HashMap<>();
  private final Set<Path> filesUsed = new LinkedHashSet<>();
  private boolean wasCutShort;

  SittingTrials(LiveTrials live, Sitting sitting) {
    this.live = live;
    this.sitting = sitting;
  }

  /**
   * Returns the saved attempt that would be used. A spoilt one is performed again if a person is
   * there.
   */
  Optional<Sitting.Attempt> saved(TrialKey key) {
    Optional<Sitting.Attempt> saved =
        sitting
            .latest(key)
            .filter(attempt -> attempt.trial().faults().isEmpty() || !sitting.mayPerform());
    if (saved.isEmpty() && !sitting.mayPerform()) {
      throw new TrialRefusedException(
          "%s holds no trial of %s with these cues and conditions. Check --seed; to have it performed, add --rig."
              .formatted(sitting.folder(), key.protocol()));
    }
    return saved;
  }

  /**
   * A trial that failed once is not asked for again in this run, since the operator has declined
   * that.
   */
  @Override
  public AcquiredTrial get(TrialRequest request) {
    TrialSource.Performance trial = request.trial();
    TrialKey key = request.key();
    RigException failure = failures.get(key);
    if (failure != null) {
      throw failure;
    }
    try {
      Sitting.Attempt attempt = saved(key).orElseGet(() -> perform(request));
      filesUsed.addAll(List.of(attempt.samples(), SavedTrial.besides(attempt.samples())));
      descriptions.put(trial, attempt.trial());
      if (!attempt.trial().faults().isEmpty()) {
        throw new RigException(attempt.trial().outcome(attempt.samples()));
      }
      return loaded.computeIfAbsent(key, any -> load(attempt, trial));
    } catch (RigException e) {
      failures.put(key, e);
      throw e;
    }
  }

  @Override
  public SteeringLog steeringLog(TrialRequest request) {
    return sitting
        .latest(request.key())
        .orElseThrow()
        .trial()
        .steering()
        .get(0)
        .logOf(request.steering().orElseThrow(), get(request).recording());
  }

  private Sitting.Attempt perform(TrialRequest request) {
    live.requirePerformable(request);
    TrialKey key = request.key();
    while (true) {
      List<Path> file = new ArrayList<>();
      try {
        SavedTrial saved =
            live.attempt(
                request,
                () -> {
                  file.add(sitting.beginTrial(key));
                  return file.get(0);
                },
                sitting::now);
        // It is saved before the operator is asked, so that an interruption there loses nothing.
        Sitting.Attempt attempt = sitting.add(file.get(0), unlessRepeated(saved, file.get(0)));
        if (!live.operator().wantsRepeat(attempt.trial().outcome(attempt.samples()))) {
          return attempt;
        }
        sitting.reject(attempt);
      } catch (LiveTrials.CutShortException e) {
        if (e.request == LiveView.Request.STOP) {
          wasCutShort = true;
          throw e;
        }
      } catch (RigException e) {
        // A trial that the operator declined never began, so it leaves nothing to resume.
        if (file.isEmpty() || !live.operator().wantsRepeat(String.valueOf(e.getMessage()))) {
          wasCutShort |= !file.isEmpty();
          throw e;
        }
      }
    }
  }

  /** A repeat of another trial would test an estimator on its training data. */
  private SavedTrial unlessRepeated(SavedTrial trial, Path samples) {
    if (!trial.faults().isEmpty()) {
      return trial;
    }
    Recording recording = trial.readSamples(samples);
    Channel strongest =
        Collections.max(
            recording.channels(Role.EMG),
            Comparator.comparingDouble(
                c ->
                    StatUtils.variance(
                        AcquiredTrial.bridging(recording.select(List.of(c.name())), "")
                            .recording()
                            .samples(0))));
    Function<Recording, Example> example =
        all -> {
          Recording emg =
              AcquiredTrial.bridging(all.select(List.of(strongest.name())), "").recording();
          return new Example(emg, emg, List.of());
        };
    List<Sitting.Attempt> others =
        sitting.attempts().stream()
            .filter(
                other ->
                    other.trial().faults().isEmpty()
                        && !other.trial().key().equals(trial.key())
                        && other.trial().signals().contains(strongest))
            .toList();
    return others.stream()
            .skip(Math.max(0, others.size() - TRIALS_COMPARED))
            .anyMatch(
                other ->
                    example
                        .apply(recording)
                        .repeats(example.apply(other.trial().readSamples(other.samples()))))
        ? trial.withFault(
            "It repeats an earlier one sample for sample, which no person does. If an emulator stands in, give it --fresh-trials.")
        : trial;
  }

  private AcquiredTrial load(Sitting.Attempt attempt, TrialSource.Performance source) {
    SavedTrial trial = attempt.trial();
    String name = String.valueOf(attempt.samples().getFileName());

    List<String> notes = new ArrayList<>();
    List<Sitting.Attempt> attempts = sitting.attemptsAt(trial.key());
    notes.add(
        "The figures come from the saved trial %s, performed at %s%s."
            .formatted(
                name,
                trial.performed(),
                attempts.size() > 1
                    ? ", the last of %d that were performed to the end".formatted(attempts.size())
                    : ""));
    attempts.stream()
        .filter(other -> other.number() != attempt.number())
        .map(
            other ->
                "An earlier attempt, %s, was not used. %s"
                    .formatted(
                        other.samples().getFileName(),
                        other.trial().faults().isEmpty()
                            ? "It was performed again."
                            : String.join(" ", other.trial().faults())))
        .forEach(notes::add);
    source.conditions().stream()
        .filter(TrialCondition::needsOperator)
        .map(condition -> "The operator confirmed that %s.".formatted(condition.text()))
        .forEach(notes::add);
    return AcquiredTrial.bridging(trial.readSamples(attempt.samples()), trial.identity())
        .annotated(
            trial.ignoredCues(),
            trial.remarks().stream().map(remark -> name + ": " + remark).toList(),
            notes);
  }

  /**
   * A second port that carries only the truth is left out, since the estimator would not wait for
   * it.
   */
  @Override
  public HostWatched<StreamLatency> linkDuring(TrialSource.Performance trial, Trained model) {
    List<String> needed = model.inputs().stream().map(Channel::name).toList();
    return Objects.requireNonNull(descriptions.get(trial)).link().stream()
        .filter(timing -> timing.channels().containsAll(needed))
        .findFirst()
        .map(
            timing ->
                new HostWatched<>(
                    StreamLatency.ofLink(timing.delays(), timing.isAbsolute()), timing.stalls()))
        .orElseThrow(
            () ->
                new RigException(
                    "The link's delay is unknown, since samples arrived before the device said it took them. Check its clock and its rate."));
  }

  List<Path> filesUsed() {
    return List.copyOf(filesUsed);
  }

  boolean hasSpoiltTrials() {
    return !failures.isEmpty();
  }

  boolean wasCutShort() {
    return wasCutShort;
  }
}
