package org.myoloop.features.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.features.criterion.CohortClaim;
import org.myoloop.features.criterion.Criterion;
import org.myoloop.features.criterion.CriterionEvaluator;
import org.myoloop.features.criterion.CriterionFindings;
import org.myoloop.features.criterion.LimitExpression;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.features.runner.CohortTrials;
import org.myoloop.features.runner.DriverTestState;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.features.trial.Lazy;
import org.myoloop.features.trial.SteeringOutcome;
import org.myoloop.features.trial.Trial;
import org.myoloop.features.trial.TrialPlots;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.features.verdict.TimePlot;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.surface.LimbSection;

/**
 * Evaluates the running scenario's criteria and gathers its evidence. It reads the scenario's state
 * and never changes it. A criterion that fails does not stop the others from being measured.
 */
public final class EvidenceCollector {
  private final ScenarioContext context;
  private final ScenarioState state;
  private final Lazy<CriterionEvaluator> evaluator;
  private final FindingsLog log = new FindingsLog();

  /** The revision of the trials at which a driver's error was last expected. */
  private int errorExpectedAt = -1;

  public EvidenceCollector(ScenarioContext context, ScenarioState state) {
    this.context = context;
    this.state = state;
    this.evaluator = new Lazy<>(() -> new CriterionEvaluator(context.run(), context.runner()));
  }

  public void require(Criterion criterion) {
    add(evaluator.get().require(criterion, state.trials()));
  }

  /** Adds a criterion on a measure that is not one of ours. */
  public void require(Measure measure, Criterion criterion) {
    add(evaluator.get().require(measure, criterion, state.trials()));
  }

  /** Adds the criterion that another holds at every level of the last sweep, up to this one. */
  public void requireUpTo(Criterion criterion, Quantity level) {
    add(evaluator.get().requireUpTo(criterion, level, state.trials()));
  }

  /** Adds the criterion that the driver gave up with an error that holds this text. */
  public void requireDriverError(String text) {
    Optional<String> error = state.trials().requireDriver().requireTrial().driverError();
    errorExpectedAt = state.trials().revision();
    add(
        CriterionFindings.of(
            Measurement.of(
                "number of errors that say '%s'".formatted(text),
                error.filter(message -> message.contains(text)).isPresent() ? 1 : 0,
                Unit.NONE,
                Optional.of(new Limit(1, 1, false)),
                error.orElse("The driver gave no error."))));
  }

  /** Adds a figure that decides nothing, perhaps beside a published range. */
  public void report(String measure, Optional<LimitExpression> published, CohortClaim claim) {
    add(evaluator.get().report(measure, published, claim, state.trials()));
  }

  /** Sets a published figure beside what was just measured. */
  public void cite(String published) {
    log.cite(published, state.trials().revision());
  }

  private void add(CriterionFindings findings) {
    log.add(findings, context.stepNumber(), state.trials().revision());
  }

  /** Returns the verdict and its reasons, without the cost of drawing anything. */
  public ScenarioEvidence evidenceWithoutPlots() {
    return evidence(List.of(), List.of());
  }

  public ScenarioEvidence evidence() {
    return evidence(
        firstSubject().flatMap(SubjectTrials::latestTrial).map(TrialPlots::of).orElse(List.of()),
        firstSubject()
            .flatMap(
                first ->
                    first
                        .latestTrial()
                        .map(trial -> first.subject().sections(trial.signals().source())))
            .orElse(List.of()));
  }

  private Optional<SubjectTrials> firstSubject() {
    return state.trials().cohort().map(CohortTrials::first);
  }

  private ScenarioEvidence evidence(List<TimePlot> plots, List<LimbSection> sections) {
    ScenarioTrials trials = state.trials();
    Optional<SubjectTrials> first = firstSubject();
    return new ScenarioEvidence(
        state.estimator(),
        first.map(SubjectTrials::rig).or(() -> trials.driver().map(DriverTestState::rig)),
        trials
            .cohort()
            .map(CohortTrials::plan)
            .filter(plan -> plan.limb().isPresent())
            .map(TrialPlan::seeds)
            .orElse(List.of()),
        state.namedPopulations(),
        state.conditions(),
        Stream.concat(log.measurements(), unexpectedDriverError(trials).stream()).toList(),
        log.hasMeasured(trials.revision()),
        new ScenarioEvidence.Figures(
            plots,
            sections,
            log.curves(),
            first.flatMap(SubjectTrials::latestTrial).flatMap(Trial::confusionIfMeasured),
            first
                .flatMap(SubjectTrials::latestTrial)
                .flatMap(Trial::steering)
                .map(SteeringOutcome::log)),
        Stream.of(state.notes().stream(), log.notes(), first.stream().flatMap(SubjectTrials::notes))
            .flatMap(notes -> notes)
            .distinct()
            .toList(),
        Stream.of(
                state.fileWarnings(),
                trials.cohort().stream().flatMap(cohort -> cohort.anomalies().stream()),
                trials.driver().stream().flatMap(DriverTestState::anomalies))
            .flatMap(anomalies -> anomalies)
            .toList(),
        context.files().digests());
  }

  /**
   * A stream that ends early has had less chance to go wrong, so its figures alone must not pass.
   */
  private Optional<Measurement> unexpectedDriverError(ScenarioTrials trials) {
    return trials
        .driver()
        .flatMap(DriverTestState::trial)
        .flatMap(DriverTestResult::driverError)
        .filter(error -> errorExpectedAt != trials.revision())
        .map(
            error ->
                Measurement.of(
                    "number of unexpected errors",
                    1,
                    Unit.NONE,
                    Optional.of(new Limit(0, 0, false)),
                    error
                        + " If that is as it should be, add: Then the driver gives up, saying \"…\""));
  }
}
