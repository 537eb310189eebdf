package org.myoloop.features.measure;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.myoloop.estimators.metrics.ErrorComponents;
import org.myoloop.signals.Unit;

/** The measures of an estimate's gain, offset, ripple and output at rest. */
final class ErrorComponentMeasures {
  private static final String NO_EFFORT =
      "The trial must have efforts of more than one size that way, and the estimate must be a number.";
  private static final String NO_REST =
      "The trial must have a rest of a second or so, and the estimate must be a number.";

  private ErrorComponentMeasures() {}

  static List<Measure> all() {
    return Stream.of(
            ofLine("", ErrorComponents::overall),
            ofLine(" in flexion", ErrorComponents::positive),
            ofLine(" in extension", ErrorComponents::negative),
            plainAndNormalised(
                "output at rest", ErrorComponents::restOutput, NO_REST, Measure.Better.LOWER),
            plainAndNormalised("ripple", ErrorComponents::ripple, "", Measure.Better.LOWER))
        .flatMap(measures -> measures)
        .toList();
  }

  private static Stream<Measure> ofLine(
      String direction, Function<ErrorComponents, ErrorComponents.Line> line) {
    return Stream.concat(
        Stream.of(
            share(
                    "gain" + direction,
                    errors -> line.apply(errors).gain(),
                    NO_EFFORT,
                    Measure.Better.NEITHER)
                .withIdealValue(1)),
        plainAndNormalised(
                "offset" + direction,
                errors -> line.apply(errors).offset(),
                NO_EFFORT,
                Measure.Better.NEITHER)
            .map(offset -> offset.withIdealValue(0)));
  }

  /**
   * Returns a measure in the target's unit, and the same as a share of the target's range, which
   * suits any subject's strength.
   */
  private static Stream<Measure> plainAndNormalised(
      String name,
      ToDoubleFunction<ErrorComponents> part,
      String ifUndefined,
      Measure.Better better) {
    return Stream.of(
        Measure.ofTargets(
            name,
            better,
            (trials, output) ->
                MeasureReading.explained(
                    part.applyAsDouble(output.errorComponents()),
                    output.target().displayUnit(),
                    ifUndefined)),
        share(
            "normalised " + name,
            errors -> part.applyAsDouble(errors) / errors.span(),
            ifUndefined,
            better));
  }

  private static Measure share(
      String name,
      ToDoubleFunction<ErrorComponents> part,
      String ifUndefined,
      Measure.Better better) {
    return Measure.ofTargets(
        name,
        better,
        (trials, output) ->
            MeasureReading.explained(
                part.applyAsDouble(output.errorComponents()), Unit.PERCENT, ifUndefined));
  }
}
