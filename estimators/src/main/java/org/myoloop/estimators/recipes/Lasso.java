package org.myoloop.estimators.recipes;

import java.util.List;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.regression.L1LeastSquares;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/** ℓ1-regularised least squares on EMG envelopes, which Ziai &amp; Menon 2011 call RLS. */
public final class Lasso extends Recipe {
  private static final Parameter LAMBDA =
      Parameter.number(
          "lambda",
          "0.01",
          new Range(0, 1e9, Unit.NONE),
          "weight of Σ|w| against the sum of squared errors");

  @Override
  public String name() {
    return "lasso";
  }

  @Override
  public String description() {
    return "ℓ1-regularised least squares on EMG envelopes";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Butterworth.HIGH_PASS, Butterworth.LOW_PASS, Ols.INTERCEPT, LAMBDA);
  }

  @Override
  Features frontEnd(List<Channel> inputs, Settings settings) {
    return Butterworth.envelopes(inputs, settings);
  }

  @Override
  Regressor regressor(Settings settings) {
    return new Scaled(
        Scaled.Scale.MAXIMUM,
        new L1LeastSquares(settings.number(LAMBDA), settings.flag(Ols.INTERCEPT)));
  }
}
