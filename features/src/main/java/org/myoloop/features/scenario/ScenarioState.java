package org.myoloop.features.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ScenarioSweep;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.features.runner.DriverTestState;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.rig.Rig;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.SingleFibre;

/**
 * What the steps of the running scenario have set up and done. Each step extends the plan, which is
 * run at once, so that an error points at its step.
 */
public final class ScenarioState {
  private final ScenarioContext context;
  private final List<String> conditions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Population> namedPopulations = new ArrayList<>();
  private ScenarioTrials trials = ScenarioTrials.NONE;
  private @Nullable TrialSourceResolver inputs;
  private @Nullable String estimator;
  private int cohortSize = 1;
  private boolean cohortIsFixed;

  public ScenarioState(ScenarioContext context) {
    this.context = context;
  }

  /** Puts a subject's joint on a rig. */
  public void setUpRig(String rig, LimbAnatomy limb) {
    setUpRig(rig, new ProtocolResolver(limb, context.files()));
  }

  /** Readies a rig to play recordings. */
  public void setUpRigForRecordings(String rig) {
    requireNoPopulation();
    setUpRig(rig, new RecordingResolver(context.files()));
  }

  private void setUpRig(String name, TrialSourceResolver chosen) {
    requireNoRig();
    Rig rig = context.run().rigs().named(name);
    inputs = chosen;
    startCohort(rig);
  }

  private void startCohort(Rig rig) {
    trials =
        trials.starting(
            context
                .runner()
                .run(
                    TrialPlan.of(
                        rig,
                        Objects.requireNonNull(inputs).limb(),
                        population(),
                        context.run().seed(),
                        cohortSize)));
  }

  public void setCohortSize(int subjects) {
    if (cohortIsFixed || trials.revision() > 0) {
      throw new InputException(
          "The subjects are already at work. Move the cohort to the top of the scenario.");
    }
    cohortSize =
        context
            .run()
            .options()
            .subjects()
            .orElse((int) TrialPlan.COHORT_SIZES.check("The size of the cohort", subjects));
    if (cohortSize != subjects) {
      notes.add(
          "The cohort was of %d, as --subjects asked, and not of the %d that the scenario asks for."
              .formatted(cohortSize, subjects));
    }
    trials.cohort().ifPresent(cohort -> startCohort(cohort.plan().rig()));
  }

  /** Returns the population that the scenario last named, or else the run's. */
  private Population population() {
    return namedPopulations.isEmpty()
        ? context.run().options().population()
        : namedPopulations.get(namedPopulations.size() - 1);
  }

  /** Draws the subjects from a population, whether or not they are on a rig yet. */
  public void setPopulation(Population chosen) {
    namedPopulations.add(chosen);
    if (trials.cohort().isPresent()) {
      changeSetup(setup -> setup.withPopulation(chosen));
    } else {
      conditions.add(context.stepText());
    }
  }

  /** Sets up a test of a driver, in place of a rig. */
  public void setUpDriver(DriverTestState driver) {
    requireNoRig();
    requireNoCohort();
    requireNoPopulation();
    trials = trials.with(driver);
  }

  public void setUpFibre(Function<Population, SingleFibre> fibre) {
    requireNoCohort();
    trials = trials.with(fibre.apply(population()));
  }

  private void requireNoRig() {
    if (trials.cohort().isPresent() || trials.driver().isPresent()) {
      throw new InputException(
          "A scenario has one rig or one driver. Write another scenario for the second.");
    }
  }

  private void requireNoCohort() {
    if (cohortSize > 1) {
      throw new InputException(
          "A cohort goes with a virtual subject. Leave it out of this scenario.");
    }
  }

  private void requireNoPopulation() {
    if (!namedPopulations.isEmpty()) {
      throw new InputException(
          "A population goes with a virtual subject. Leave it out of this scenario.");
    }
  }

  public TrialSourceResolver inputs() {
    trials.requireCohort();
    return Objects.requireNonNull(inputs);
  }

  /** Does something to every subject. */
  public void apply(PlanAction action) {
    trials = trials.with(context.runner().run(trials.requireCohort().plan().then(action)));
  }

  /** Changes every subject's conditions, which the report then names by the current step. */
  public void disturb(PlanAction action) {
    conditions.add(context.stepText());
    apply(action);
  }

  /** Changes every subject, their electrodes or the instrument. */
  public void changeSetup(UnaryOperator<Setup> change) {
    disturb(new PlanAction.ChangeSetup(change, context.stepText()));
  }

  /** Puts a fault on the link of the rig, or of the driver under test. */
  public void addFault(LinkFault fault) {
    conditions.add(context.stepText());
    if (trials.driver().isPresent()) {
      changeDriver(driver -> driver.changed(plan -> plan.withFault(fault)));
    } else {
      apply(new PlanAction.AddLinkFault(fault));
    }
  }

  public void changeDriver(UnaryOperator<DriverTestState> change) {
    trials = trials.with(change.apply(trials.requireDriver()));
  }

  public void sweep(ScenarioSweep spec) {
    conditions.add("%s swept".formatted(spec.axis().name()));
    trials = trials.with(spec);
  }

  /** Notes which estimator the scenario judges, and refuses a second. */
  public void useEstimator(Estimator chosen) {
    if (estimator != null && !estimator.equals(chosen.name())) {
      throw new InputException(
          "A scenario judges one estimator. Write another for %1$s, or compare with: Then the NRMSE is better than %1$s"
              .formatted(chosen.name()));
    }
    estimator = chosen.name();
  }

  /**
   * Returns the trials so far. Once they have been read, the cohort's size can no longer change.
   */
  public ScenarioTrials trials() {
    cohortIsFixed = true;
    return trials;
  }

  Optional<String> estimator() {
    return Optional.ofNullable(estimator);
  }

  List<String> namedPopulations() {
    return namedPopulations.stream().map(Population::name).toList();
  }

  List<String> conditions() {
    return List.copyOf(conditions);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  Stream<String> fileWarnings() {
    return Stream.ofNullable(inputs).flatMap(chosen -> chosen.warnings().stream());
  }
}
