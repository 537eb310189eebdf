package org.myoloop.estimators.recipes;

import java.util.List;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.regression.LeastSquares;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.regression.Scaled;
import org.myoloop.signals.Channel;

/** Ordinary least squares on EMG envelopes (Ziai &amp; Menon 2011). */
public final class Ols extends Recipe {
  static final Parameter INTERCEPT =
      Parameter.flag("intercept", true, "allow for a sensor's offset; the paper does not");

  @Override
  public String name() {
    return "ols";
  }

  @Override
  public String description() {
    return "least squares on EMG envelopes";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Butterworth.HIGH_PASS, Butterworth.LOW_PASS, INTERCEPT);
  }

  @Override
  Features frontEnd(List<Channel> inputs, Settings settings) {
    return Butterworth.envelopes(inputs, settings);
  }

  @Override
  Regressor regressor(Settings settings) {
    return new Scaled(Scaled.Scale.MAXIMUM, new LeastSquares(settings.flag(INTERCEPT)));
  }
}
