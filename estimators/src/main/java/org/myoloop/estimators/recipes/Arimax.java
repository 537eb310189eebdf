package org.myoloop.estimators.recipes;

import java.util.function.IntToDoubleFunction;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.regression.Regressor;

/** Joint angle from the usual envelope, by a free-running ARIMAX model. */
public final class Arimax extends EnvelopeRecipe {
  public Arimax() {
    super(
        "arimax",
        "joint angle from EMG envelopes, by a free-running ARIMAX model",
        AngleRecipe.HOP,
        AngleRecipe.ORDER,
        AngleRecipe.NOISE_ORDER,
        AngleRecipe.DELAY,
        AngleRecipe.FOCUS);
  }

  @Override
  public Output gives() {
    return Output.ANGLE;
  }

  @Override
  Features frontEnd(Context context) {
    return super.frontEnd(context).every(context.frames(AngleRecipe.HOP));
  }

  @Override
  IntToDoubleFunction answers(Example example, Context context) {
    return AngleRecipe.answers(example, context);
  }

  @Override
  Regressor regressor(Context context) {
    return AngleRecipe.regressor(context);
  }
}
