package org.myoloop.estimators.recipes;

import org.myoloop.estimators.regression.Regressor;

/** The radial basis function network of Mobasser &amp; Hashtrudi-Zaad 2012. Its width is ours. */
public final class Rbf extends MotionRecipe {
  public Rbf() {
    super("rbf", "network of 40 Gaussians on EMG, angle and velocity", NODES, WIDTH);
  }

  @Override
  Regressor regressor(Context context) {
    return averaging(context, rbf(context.settings()));
  }
}
