package org.myoloop.estimators.recipes;

import org.myoloop.estimators.regression.LeastSquares;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;

/** Ordinary least squares on EMG envelopes (Ziai &amp; Menon 2011). */
public final class Ols extends EnvelopeRecipe {
  public Ols() {
    super("ols", "least squares on EMG envelopes", trainingInterval("0 ms"), INTERCEPT);
  }

  @Override
  Regressor regressor(Context context) {
    return Scaled.byMaximum(new LeastSquares(context.settings().flag(INTERCEPT)));
  }
}
