package org.myoloop.estimators.recipes;

import java.util.List;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Envelopes;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * The envelope of Ziai &amp; Menon 2011: high-pass, rectify, low-pass, each filter of order four.
 */
final class Butterworth {
  static final Parameter HIGH_PASS =
      Parameter.number(
          "high-pass", "30 Hz", new Range(1, 400, Unit.HERTZ), "cut-off before rectifying");
  static final Parameter LOW_PASS =
      Parameter.number(
          "low-pass", "6 Hz", new Range(0.2, 100, Unit.HERTZ), "cut-off of the envelope");
  private static final int ORDER = 4;

  private Butterworth() {}

  static Features envelopes(List<Channel> inputs, Settings settings) {
    double rateHz = inputs.get(0).rateHz();
    return new Envelopes(
        inputs,
        () ->
            Stage.highPass(ORDER, settings.number(HIGH_PASS), rateHz)
                .then(Stage.rectify())
                .then(Stage.lowPass(ORDER, settings.number(LOW_PASS), rateHz)));
  }
}
