package org.myoloop.features.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.ClassOutput;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.features.verdict.TimePlot;
import org.myoloop.signals.Channel;
import org.myoloop.signals.series.Samples;

/** Draws what a model gave against the truth. Several trials are drawn end to end. */
public final class EstimatePlots {
  private EstimatePlots() {}

  /**
   * Returns the plots of every output.
   *
   * @param remark follows the title of each plot that shows the truth
   */
  public static List<TimePlot> of(Trained model, List<TrialOutputs> trials, String remark) {
    return model.classNames().isEmpty()
        ? IntStream.range(0, model.targets().size())
            .boxed()
            .flatMap(
                k ->
                    ofQuantity(
                        trials.get(0).targets().get(k),
                        joined(trials, trial -> trial.truths().get(k)),
                        joined(trials, trial -> trial.estimates(model, k)),
                        remark)
                        .stream())
            .toList()
        : ofClasses(model, trials, remark);
  }

  private static Samples joined(List<TrialOutputs> trials, Function<TrialOutputs, Samples> series) {
    return Samples.joined(trials.stream().map(series).toList());
  }

  /** Returns the plots of one target and of its error. */
  private static List<TimePlot> ofQuantity(
      Channel target, Samples truth, Samples estimates, String remark) {
    return List.of(
        TimePlot.ofSeries(target.name() + remark, target, truthAndEstimate(truth, estimates)),
        TimePlot.ofSeries(
            "Error: the estimate minus the truth",
            target,
            Map.of("error", new Samples(truth.count(), i -> estimates.get(i) - truth.get(i)))));
  }

  private static List<TimePlot> ofClasses(Trained model, List<TrialOutputs> trials, String remark) {
    IntFunction<Samples> outputs = k -> joined(trials, trial -> trial.outputs().get(k));
    List<String> classes =
        Stream.concat(
                model.classNames().stream(),
                trials.stream().flatMap(trial -> trial.labels().classes().stream()))
            .distinct()
            .toList();
    Samples truth =
        joined(
            trials,
            trial ->
                trial
                    .truths()
                    .get(0)
                    .map(
                        own ->
                            own == Labels.UNLABELLED
                                ? Double.NaN
                                : classes.indexOf(trial.labels().classes().get((int) own))));
    Channel target = trials.get(0).targets().get(0);
    TimePlot given =
        TimePlot.ofSeries(
                "The class held and the class given" + remark,
                target,
                truthAndEstimate(truth, outputs.apply(ClassOutput.CLASS)))
            .ofClasses(classes);
    Map<String, Samples> shares = new LinkedHashMap<>();
    for (int k = ClassOutput.CONFIDENCE; k < model.model().outputsPerFrame(); k++) {
      shares.put(k == ClassOutput.CONFIDENCE ? "confidence" : "strength", outputs.apply(k));
    }
    shares.values().removeIf(values -> values.stream().allMatch(Double::isNaN));
    return shares.isEmpty()
        ? List.of(given)
        : List.of(
            given,
            TimePlot.ofSeries("The " + String.join(" and ", shares.keySet()), target, shares));
  }

  private static Map<String, Samples> truthAndEstimate(Samples truth, Samples estimates) {
    Map<String, Samples> curves = new LinkedHashMap<>();
    curves.put("truth", truth);
    curves.put("estimate", estimates);
    return curves;
  }
}
