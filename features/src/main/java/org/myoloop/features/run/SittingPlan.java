package org.myoloop.features.run;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.hil.physical.PersonRig;
import org.myoloop.hil.physical.PlannedTrial;
import org.myoloop.hil.physical.TrialRefusedException;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.sitting.TrialKey;

/**
 * What a run needs from a person, found by rehearsing its scenarios on a virtual subject before
 * anyone performs.
 */
public final class SittingPlan {
  /** A scenario that saves a model is rehearsed too, since one on the rig may load it. */
  private static final List<String> REHEARSED_PHRASES = List.of(RigRegistry.SERIAL, "is saved to");

  private static final ScenarioResult.StepError WAITING =
      new ScenarioResult.StepError(
          "Nobody was asked to perform, since another scenario cannot be carried out. Mend that one, or leave it out.",
          false,
          Optional.empty());

  private final ScenarioSuite suite;
  private final Map<TrialKey, PlannedTrial> trials = new LinkedHashMap<>();
  private final Map<String, ScenarioResult> refused = new LinkedHashMap<>();
  private final List<ScenarioResult> needingTrials = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  private SittingPlan(ScenarioSuite suite) {
    this.suite = suite;
  }

  public static SittingPlan of(ScenarioSuite suite, RunContext run, PersonRig rig, Clock clock) {
    SittingPlan plan = new SittingPlan(suite);
    suite
        .mentioning(REHEARSED_PHRASES)
        .run(
            run.rehearsingOn(rig.rehearsal()),
            clock,
            result -> plan.add(result, rig.takeRehearsedTrials()));
    if (plan.hasWrongInput()) {
      plan.needingTrials.forEach(
          result -> plan.refused.put(result.location(), result.notRun(WAITING)));
      plan.trials.clear();
    }
    return plan;
  }

  private void add(ScenarioResult result, List<PlannedTrial> needed) {
    Optional<ScenarioResult.StepError> refusal =
        result.error().filter(error -> error.isInputError() || isRefusal(error));
    if (refusal.isPresent()) {
      refused.put(result.location(), result.notRun(refusal.get()));
      return;
    }
    // Another failure may be due to the virtual subject's signals, so the scenario is still tried.
    result
        .error()
        .ifPresent(
            error ->
                doubts.add(
                    "%s stopped in the rehearsal, so it may need more trials, or stop again. %s"
                        .formatted(result.name(), error.message())));
    needed.forEach(trial -> trials.putIfAbsent(trial.key(), trial));
    if (needed.stream().anyMatch(trial -> trial.saved().isEmpty())) {
      needingTrials.add(result);
    }
  }

  private static boolean isRefusal(ScenarioResult.StepError error) {
    return Stream.iterate(error.cause().orElse(null), Objects::nonNull, Throwable::getCause)
        .anyMatch(TrialRefusedException.class::isInstance);
  }

  private boolean hasWrongInput() {
    return refused.values().stream()
        .anyMatch(result -> result.error().orElseThrow().isInputError());
  }

  /** Returns the trials in the order in which they are first needed. */
  public List<PlannedTrial> trials() {
    return List.copyOf(trials.values());
  }

  /**
   * Returns a sentence on each scenario that will not be run although others are, or that may not
   * get to its end.
   */
  public List<String> warnings() {
    return hasWrongInput()
        ? List.of()
        : Stream.concat(
                refused.values().stream()
                    .map(
                        result ->
                            "%s is left out. %s"
                                .formatted(result.name(), result.error().orElseThrow().message())),
                doubts.stream())
            .toList();
  }

  /** Runs every scenario that was not refused. */
  public RunResult run(RunContext run, Clock clock, Consumer<ScenarioResult> progress) {
    return suite.run(run, clock, progress, refused);
  }
}
