package org.myoloop.features.runner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.TrialPlan;
import org.myoloop.hil.rig.Subject;

/**
 * Runs the plans of one scenario. It remembers each result, so a plan that extends an earlier one
 * carries out only its new actions. Not thread-safe.
 */
public final class TrialRunner {
  private final RunContext run;
  private final Map<TrialPlan, CohortTrials> results = new HashMap<>();

  public TrialRunner(RunContext run) {
    this.run = run;
  }

  public CohortTrials run(TrialPlan plan) {
    CohortTrials result = results.get(plan);
    if (result == null) {
      result = new CohortTrials(plan, plan.actions().isEmpty() ? start(plan) : runLastAction(plan));
      results.put(plan, result);
    }
    return result;
  }

  /**
   * Returns a runner in whose models no fault is planted, for the estimators that a limit refers
   * to.
   */
  public TrialRunner withoutFault() {
    return run.hasFault() ? new TrialRunner(run.withoutFault()) : this;
  }

  private List<SubjectTrials> start(TrialPlan plan) {
    List<Subject> subjects = plan.subjects();
    return IntStream.range(0, subjects.size())
        .mapToObj(i -> SubjectTrials.start(run, plan.seeds().get(i), subjects.get(i), plan.rig()))
        .toList();
  }

  private List<SubjectTrials> runLastAction(TrialPlan plan) {
    PlanAction action = plan.actions().get(plan.actions().size() - 1);
    return run(plan.withoutLastAction()).map(subject -> subject.after(action));
  }
}
