package org.myoloop.estimators.recipes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Chains;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.filter.FilterDesign;

/** A recipe on the envelope of Ziai &amp; Menon 2011: high-pass, rectify, low-pass. */
abstract class EnvelopeRecipe extends Recipe {
  static final Parameter ZERO_LAG =
      Parameter.flag(
          "zero-lag", false, "filter both ways, as the paper did; this makes it offline");
  private static final Parameter LOW_PASS =
      Parameter.number(
          "low-pass",
          "6 Hz",
          new Range(0.2, 100, Unit.HERTZ),
          "cut-off, of order four, of the envelope");
  private static final int ORDER = 4;

  EnvelopeRecipe(String name, String description, Parameter... others) {
    super(
        name, description, List.of(Cleaning.HIGH_PASS, Cleaning.NOTCH, LOW_PASS, ZERO_LAG), others);
  }

  @Override
  Features frontEnd(Context context) {
    Settings settings = context.settings();
    return Chains.ofEmg(
        context.inputs(),
        settings.flag(ZERO_LAG)
            ? Stage::none
            : () ->
                Cleaning.stage(context)
                    .then(Stage.rectify())
                    .then(Stage.lowPass(ORDER, settings.number(LOW_PASS), context.rateHz())));
  }

  @Override
  public Optional<UnaryOperator<Recording>> lookAhead(Settings settings) {
    UnaryOperator<Recording> envelopes =
        inputs -> {
          FilterDesign lowPass =
              FilterDesign.butterworthLowPass(ORDER, settings.number(LOW_PASS), inputs.rateHz());
          return inputs.map(
              Role.EMG,
              emg ->
                  lowPass.zeroLag(Cleaning.rectifiedWithZeroLag(emg, settings, inputs.rateHz())));
        };
    return settings.flag(ZERO_LAG) ? Optional.of(envelopes) : Optional.empty();
  }
}
