package org.myoloop.estimators.recipes;

import org.myoloop.estimators.regression.Mean;
import org.myoloop.estimators.regression.Regressor;

/** Both networks together, as Mobasser &amp; Hashtrudi-Zaad 2012 propose in closing. */
public final class Ensemble extends MotionRecipe {
  public Ensemble() {
    super("ensemble", "the mean of mlp and rbf", LAYERS, NODES, WIDTH);
  }

  @Override
  Regressor regressor(Context context) {
    return averaging(context, new Mean(mlp(context.settings()), rbf(context.settings())));
  }
}
