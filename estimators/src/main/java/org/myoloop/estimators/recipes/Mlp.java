package org.myoloop.estimators.recipes;

import org.myoloop.estimators.regression.Regressor;

/** The multilayer perceptron of Mobasser &amp; Hashtrudi-Zaad 2012. */
public final class Mlp extends MotionRecipe {
  public Mlp() {
    super(
        "mlp",
        "4-3 tanh network on EMG, angle and velocity, trained by Levenberg–Marquardt",
        LAYERS);
  }

  @Override
  Regressor regressor(Context context) {
    return averaging(context, mlp(context.settings()));
  }
}
