package org.myoloop.estimators.recipes;

import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.regression.L1LeastSquares;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/** ℓ1-regularised least squares on EMG envelopes, which Ziai &amp; Menon 2011 call RLS. */
public final class Lasso extends EnvelopeRecipe {
  private static final Parameter LAMBDA =
      Parameter.number(
          "lambda",
          "0.01",
          new Range(0, 1e9, Unit.NONE),
          "weight of Σ|w| against the sum of squared errors");

  public Lasso() {
    super(
        "lasso",
        "ℓ1-regularised least squares on EMG envelopes",
        trainingInterval("0 ms"),
        INTERCEPT,
        LAMBDA);
  }

  @Override
  Regressor regressor(Context context) {
    return Scaled.byMaximum(
        new L1LeastSquares(context.settings().number(LAMBDA), context.settings().flag(INTERCEPT)));
  }
}
