package org.myoloop.features.extend;

import java.util.function.ToDoubleBiFunction;
import org.apiguardian.api.API;
import org.myoloop.estimators.Example;
import org.myoloop.features.criterion.Criterion;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.features.scenario.EvidenceCollector;
import org.myoloop.signals.Unit;

/**
 * The running scenario, for steps of your own. Take it as a constructor argument of the class that
 * holds them.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Scene {

  private final EvidenceCollector results;

  /** Cucumber makes one for each scenario. */
  @API(status = API.Status.INTERNAL)
  public Scene(EvidenceCollector results) {
    this.results = results;
  }

  /**
   * Adds a criterion on the latest trial, which each subject of a cohort must meet unless the limit
   * says otherwise.
   *
   * @param figure gives the measure, in SI units, from the trial and the estimate at each of its
   *     frames; any thread may call it
   * @param limit as in a step, such as {@code at most 5 % on average}
   */
  public void require(
      String measure, Unit unit, ToDoubleBiFunction<Example, double[]> figure, String limit) {
    results.require(
        Measure.of(measure, unit, trials -> read(figure, trials)),
        Criterion.parse("figure " + limit));
  }

  /**
   * Like {@link #require}, for an error that is in the target's own unit, whether that is a torque,
   * a force or an angle. Lower is better, so the limit may be a comparison such as {@code no worse
   * than ols}.
   */
  @API(status = API.Status.STABLE, since = "0.2")
  public void requireError(
      String measure, ToDoubleBiFunction<Example, double[]> error, String limit) {
    results.require(
        Measure.ofError(measure, trials -> read(error, trials)),
        Criterion.parse("figure " + limit));
  }

  private static double read(ToDoubleBiFunction<Example, double[]> figure, SubjectTrials trials) {
    Example trial = trials.estimation().unseenExample();
    return figure.applyAsDouble(trial, trials.model().estimate(trial));
  }
}
