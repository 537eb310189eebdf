package org.myoloop.estimators.recipes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.dynamic.LaggedPolynomial;
import org.myoloop.estimators.frontend.Chains;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.signals.Range;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** A lagged polynomial of EMG amplitude, compensated for moment arms where there is an angle. */
public final class Polynomial extends Recipe {
  private static final Range TIMES = new Range(1, 500, Unit.MILLISECOND);
  private static final Parameter WINDOW =
      Parameter.number("window", "50 ms", TIMES, "over which the rectified EMG is averaged");
  private static final Parameter HOP =
      Parameter.number("hop", "25 ms", TIMES, "between frames, and so between lags");
  private static final Parameter DEGREE =
      Parameter.count("degree", 2, 1, 4, "highest power of an amplitude");
  private static final Parameter LAGS = Parameter.count("lags", 15, 0, 40, "earlier frames used");
  private static final Parameter ARMS =
      Parameter.flag("moment-arms", true, "compensate for them, if there is an angle that moves");
  private static final Parameter CURVATURES =
      Parameter.numbers(
          "curvatures", "0.1 0.4 0.7 1", new Range(0, 10, Unit.NONE), "values of b to search");
  private static final Parameter PEAKS =
      Parameter.numbers(
          "peaks", "54° 90° 126°", new Range(-180, 180, Unit.DEGREE), "values of θ₀ to search");

  public Polynomial() {
    super(
        "polynomial",
        "lagged polynomial of EMG amplitude, with moment-arm compensation",
        List.of(Cleaning.HIGH_PASS, Cleaning.NOTCH, WINDOW, HOP),
        DEGREE,
        LAGS,
        ARMS,
        CURVATURES,
        PEAKS,
        INTERCEPT);
  }

  @Override
  public List<Role> reads() {
    return List.of(Role.EMG, Role.ANGLE);
  }

  @Override
  Features frontEnd(Context context) {
    Chains amplitudes =
        Chains.ofEmg(
            context.inputs(),
            () ->
                Cleaning.stage(context)
                    .then(Stage.rectify())
                    .then(Stage.movingAverage(context.frames(WINDOW))));
    OptionalInt angle =
        context.settings().flag(ARMS) ? context.first(Role.ANGLE) : OptionalInt.empty();
    return (angle.isPresent() ? amplitudes.plus(angle.getAsInt(), Stage.none()) : amplitudes)
        .every(context.frames(HOP));
  }

  @Override
  Regressor regressor(Context context) {
    Settings settings = context.settings();
    List<LaggedPolynomial.Arm> arms = new ArrayList<>();
    for (double curvature : settings.numbers(CURVATURES)) {
      for (double peakRad : settings.numbers(PEAKS)) {
        arms.add(new LaggedPolynomial.Arm(curvature, peakRad));
      }
    }
    return new LaggedPolynomial(
        context.sites().size(),
        settings.count(DEGREE),
        settings.count(LAGS),
        arms,
        settings.flag(INTERCEPT));
  }
}
