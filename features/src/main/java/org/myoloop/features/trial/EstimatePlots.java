package org.myoloop.features.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.myoloop.estimators.ClassOutput;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Trained;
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
  public static List<TimePlot> of(
      Trained model, List<Example> trials, Function<Example, double[][]> outputs, String remark) {
    List<double[][]> byTrial = trials.stream().map(outputs).toList();
    IntFunction<double[]> joined =
        k -> byTrial.stream().flatMapToDouble(all -> Arrays.stream(all[k])).toArray();
    if (!model.classNames().isEmpty()) {
      return ofClasses(model, trials, joined, remark);
    }
    List<TimePlot> plots = new ArrayList<>();
    for (int k = 0; k < model.targets().size(); k++) {
      int output = k;
      Channel target = trials.get(0).truth().channels().get(k);
      double[] truth =
          trials.stream()
              .flatMapToDouble(trial -> Arrays.stream(trial.truth().samples(output)))
              .toArray();
      double[] estimates = model.estimatesFrom(joined.apply(k));
      plots.addAll(ofQuantity(target, Samples.of(truth), Samples.of(estimates), remark));
    }
    return plots;
  }

  /** Returns the plots of one target and of its error. */
  public static List<TimePlot> ofQuantity(
      Channel target, Samples truth, Samples estimates, String remark) {
    return List.of(
        TimePlot.ofSeries(target.name() + remark, target, truthAndEstimate(truth, estimates)),
        TimePlot.ofSeries(
            "Error: the estimate minus the truth",
            target,
            Map.of("error", new Samples(truth.count(), i -> estimates.get(i) - truth.get(i)))));
  }

  private static List<TimePlot> ofClasses(
      Trained model, List<Example> trials, IntFunction<double[]> outputs, String remark) {
    List<String> classes =
        Stream.concat(
                model.classNames().stream(),
                trials.stream().flatMap(trial -> trial.labels().classes().stream()))
            .distinct()
            .toList();
    double[] truth =
        trials.stream()
            .flatMapToDouble(
                trial ->
                    Arrays.stream(trial.truth().samples(0))
                        .map(
                            own ->
                                own == Labels.UNLABELLED
                                    ? Double.NaN
                                    : classes.indexOf(trial.labels().classes().get((int) own))))
            .toArray();
    Channel target = trials.get(0).target();
    TimePlot given =
        TimePlot.of(
                "The class held and the class given" + remark,
                target,
                truthAndEstimate(truth, outputs.apply(ClassOutput.CLASS)))
            .ofClasses(classes);
    Map<String, double[]> shares = new LinkedHashMap<>();
    for (int k = ClassOutput.CONFIDENCE; k < model.model().outputsPerFrame(); k++) {
      shares.put(k == ClassOutput.CONFIDENCE ? "confidence" : "strength", outputs.apply(k));
    }
    shares.values().removeIf(values -> Arrays.stream(values).allMatch(Double::isNaN));
    return shares.isEmpty()
        ? List.of(given)
        : List.of(
            given, TimePlot.of("The " + String.join(" and ", shares.keySet()), target, shares));
  }

  private static <T> Map<String, T> truthAndEstimate(T truth, T estimates) {
    Map<String, T> curves = new LinkedHashMap<>();
    curves.put("truth", truth);
    curves.put("estimate", estimates);
    return curves;
  }
}
