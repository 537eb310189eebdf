package org.myoloop.estimators.recipes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.frontend.Chains;
import org.myoloop.estimators.frontend.Features;
import org.myoloop.estimators.frontend.Stage;
import org.myoloop.estimators.regression.Regressor;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.filter.FilterDesign;

/**
 * Joint angle from integrated EMG, by a free-running ARIMAX model. The paper takes a cubic trend
 * out of the whole record's integral; the streaming form lets the integral leak instead.
 */
public final class ArimaxIntegrated extends Recipe {
  private static final Parameter MEMORY =
      Parameter.number(
          "memory",
          "0.3 s",
          new Range(0.05, 60, Unit.SECOND),
          "time constant of the streaming integral's leak");
  private static final Parameter LOW_PASS =
      Parameter.number(
          "low-pass",
          "1 Hz",
          new Range(0.2, 100, Unit.HERTZ),
          "cut-off, of order two, of the integral");
  private static final int TREND_DEGREE = 3;
  private static final int TREND_POINTS = 500;

  public ArimaxIntegrated() {
    super(
        "arimax-integrated",
        "joint angle from integrated EMG, by a free-running ARIMAX model",
        List.of(Cleaning.HIGH_PASS, Cleaning.NOTCH, MEMORY, LOW_PASS, EnvelopeRecipe.ZERO_LAG),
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
    Settings settings = context.settings();
    Supplier<Stage> streaming =
        () ->
            Cleaning.stage(context)
                .then(Stage.rectify())
                .then(Stage.leakyIntegral(settings.number(MEMORY), context.rateHz()))
                .then(Stage.lowPass(2, settings.number(LOW_PASS), context.rateHz()));
    return Chains.ofEmg(
            context.inputs(), settings.flag(EnvelopeRecipe.ZERO_LAG) ? Stage::none : streaming)
        .every(context.frames(AngleRecipe.HOP));
  }

  @Override
  public Optional<UnaryOperator<Recording>> lookAhead(Settings settings) {
    UnaryOperator<Recording> integrals =
        inputs -> {
          FilterDesign lowPass =
              FilterDesign.butterworthLowPass(2, settings.number(LOW_PASS), inputs.rateHz());
          return inputs.map(
              Role.EMG,
              emg ->
                  lowPass.zeroLag(
                      detrendedIntegral(
                          Cleaning.rectifiedWithZeroLag(emg, settings, inputs.rateHz()),
                          inputs.rateHz())));
        };
    return settings.flag(EnvelopeRecipe.ZERO_LAG) ? Optional.of(integrals) : Optional.empty();
  }

  private static double[] detrendedIntegral(double[] rectified, double rateHz) {
    double[] integral = MathArrays.scale(1 / rateHz, rectified);
    Arrays.setAll(integral, i -> i == 0 ? integral[0] : integral[i - 1] + integral[i]);
    int n = integral.length;
    List<WeightedObservedPoint> points =
        IntStream.iterate(0, i -> i < n, i -> i + Math.max(1, n / TREND_POINTS))
            .mapToObj(i -> new WeightedObservedPoint(1, (double) i / n, integral[i]))
            .toList();
    PolynomialFunction trend =
        new PolynomialFunction(PolynomialCurveFitter.create(TREND_DEGREE).fit(points));
    return IntStream.range(0, n)
        .mapToDouble(i -> integral[i] - trend.value((double) i / n))
        .toArray();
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
