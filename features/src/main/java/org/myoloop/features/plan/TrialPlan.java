package org.myoloop.features.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Subject;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;

/**
 * Everything that a scenario has asked of its subjects so far. A comparison with another rig or
 * estimator is a changed copy of the plan, so it repeats every step.
 *
 * @param limb empty if the trials are recordings
 * @param seeds one for each subject
 */
public record TrialPlan(
    Rig rig,
    Optional<LimbAnatomy> limb,
    Population population,
    List<Long> seeds,
    List<PlanAction> actions) {
  /** The sizes that a cohort may have. */
  public static final Range COHORT_SIZES = new Range(1, 100_000, Unit.NONE);

  public TrialPlan {
    seeds = List.copyOf(seeds);
    actions = List.copyOf(actions);
    if (limb.isEmpty() && seeds.size() > 1) {
      throw new InputException(
          "A cohort is of virtual subjects, so it cannot go with recordings. Remove one or the other.");
    }
  }

  /** Returns a plan with no action yet, whose subjects' seeds count up from the first. */
  public static TrialPlan of(
      Rig rig, Optional<LimbAnatomy> limb, Population population, long firstSeed, int cohortSize) {
    return new TrialPlan(
        rig,
        limb,
        population,
        LongStream.range(0, cohortSize).map(i -> firstSeed + i).boxed().toList(),
        List.of());
  }

  /** Returns the subjects as they are before any action, in the order of their seeds. */
  public List<Subject> subjects() {
    return limb.map(
            chosen ->
                rig.performers(
                    seeds.stream()
                        .map(seed -> Setup.of(chosen, seed).withPopulation(population))
                        .toList()))
        .orElseGet(() -> List.of(rig.recordedSubject()));
  }

  public TrialPlan then(PlanAction action) {
    return withActions(Stream.concat(actions.stream(), Stream.of(action)));
  }

  public TrialPlan withoutLastAction() {
    return withActions(actions.stream().limit(actions.size() - 1L));
  }

  /** Returns the same plan on another rig. One with no link is spared the link's faults. */
  public TrialPlan onRig(Rig other) {
    if (other.name().equals(rig.name())) {
      throw new InputException(
          "The scenario is on the %s rig, so it would be compared with itself. Name another rig."
              .formatted(rig.name()));
    }
    return new TrialPlan(
        other,
        limb,
        population,
        seeds,
        actions.stream()
            .filter(action -> other.hasLink() || !(action instanceof PlanAction.AddLinkFault))
            .toList());
  }

  /** Returns the same plan with its estimator trained in another way. */
  public TrialPlan with(TrainingVariant variant) {
    return withActions(actions.stream().flatMap(variant::rewrite));
  }

  private TrialPlan withActions(Stream<PlanAction> others) {
    return new TrialPlan(rig, limb, population, seeds, others.toList());
  }
}
