package org.myoloop.estimators.recipes;

import java.util.Arrays;
import java.util.List;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.lwpr.LocalProjections;
import org.myoloop.estimators.regression.GridSearch;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * Locally weighted projection regression on EMG envelopes (Ziai &amp; Menon 2011). The grid is
 * ours.
 */
public final class Lwpr extends EnvelopeRecipe {
  private static final Parameter METRIC =
      Parameter.numbers(
          "metric",
          "1 5 25",
          new Range(0.01, 1000, Unit.NONE),
          "first distance metrics to search; larger is narrower");
  private static final Parameter PRESENTATIONS =
      Parameter.count(
          "presentations",
          8000,
          100,
          1_000_000,
          "samples learned from, repeating the rows as needed");

  public Lwpr() {
    super(
        "lwpr",
        "locally weighted projection regression on EMG envelopes",
        trainingInterval("100 ms"),
        trainingRows(20_000),
        METRIC,
        PRESENTATIONS,
        FOLDS,
        SEED);
  }

  @Override
  Regressor regressor(Context context) {
    Settings settings = context.settings();
    List<Regressor> grid =
        Arrays.stream(settings.numbers(METRIC))
            .<Regressor>mapToObj(
                metric ->
                    new LocalProjections(
                        metric, settings.count(PRESENTATIONS), settings.count(SEED)))
            .toList();
    return new Scaled(
        Scaled.Scale.MAXIMUM,
        Scaled.Scale.RANGE,
        new GridSearch(grid, settings.count(FOLDS), false));
  }
}
