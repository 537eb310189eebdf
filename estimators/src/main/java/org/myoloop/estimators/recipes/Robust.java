package org.myoloop.estimators.recipes;

import java.util.List;
import java.util.OptionalInt;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.frontend.Chains;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.estimators.robust.EqualisedLine;
import org.myoloop.signals.Range;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.filter.FilterDesign;

/**
 * Our own estimator. A tiring muscle's EMG gains low frequencies and loses high ones, so its
 * amplitude above about 150 Hz follows torque through fatigue. That band also holds more
 * independent samples, and little hum or motion artefact.
 */
public final class Robust extends Recipe {
  private static final Parameter HIGH_PASS =
      Parameter.number(
          "high-pass",
          "150 Hz",
          new Range(1, 400, Unit.HERTZ),
          "cut-off, of order two, on the raw EMG; at most a quarter of the rate");
  private static final Parameter BEYOND_RANGE =
      Parameter.number(
          "beyond-range",
          "50 %",
          new Range(0, 100, Unit.PERCENT),
          "share kept of any excess over the training range; 100 % if training had no greatest effort");

  private static final double ENVELOPE_HZ = 15;
  private static final double ROW_SECONDS = 0.01;

  public Robust() {
    super(
        "robust",
        "our own: whitened, lagged amplitudes that adapt to gain, fatigue and dead channels",
        List.of(HIGH_PASS, Cleaning.NOTCH),
        BEYOND_RANGE);
  }

  @Override
  public List<Role> reads() {
    return List.of(Role.EMG, Role.ANGLE);
  }

  @Override
  Features frontEnd(Context context) {
    double rateHz = context.rateHz();
    FilterDesign highPass =
        FilterDesign.butterworthHighPass(
            2, Math.min(context.settings().number(HIGH_PASS), rateHz / 4), rateHz);
    FilterDesign whitener =
        Cleaning.notch(context.settings(), rateHz).map(highPass::then).orElse(highPass);
    Chains amplitudes =
        Chains.ofEmg(
            context.inputs(),
            () ->
                Stage.blockingOffset(whitener)
                    .then(Stage.rectify())
                    .then(Stage.lowPass(2, ENVELOPE_HZ, rateHz)));
    OptionalInt angle = context.first(Role.ANGLE);
    return (angle.isPresent() ? amplitudes.plus(angle.getAsInt(), Stage.none()) : amplitudes)
        .every((int) Math.max(1, Math.round(ROW_SECONDS * rateHz)));
  }

  @Override
  Regressor regressor(Context context) {
    return new EqualisedLine(context.sites().size(), context.settings().number(BEYOND_RANGE));
  }
}
