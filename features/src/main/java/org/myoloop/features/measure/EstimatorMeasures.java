package org.myoloop.features.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.features.bench.Participant;
import org.myoloop.hil.latency.Delays;
import org.myoloop.hil.latency.Spread;
import org.myoloop.signals.Unit;

/** The measures of an estimator's accuracy and latency. */
final class EstimatorMeasures {
  private EstimatorMeasures() {}

  static List<Measure> all() {
    return List.of(
        Measure.of("R²", Unit.NONE, p -> p.score().r2()),
        Measure.of("adjusted R²", Unit.NONE, p -> p.score().adjustedR2()),
        Measure.of("NRMSE", Unit.PERCENT, p -> p.score().nrmse()),
        inTargetUnit("RMSE", Score::rmse),
        Measure.of("relative MSE", Unit.PERCENT, p -> p.score().relativeMse()),
        Measure.of("cross-correlation", Unit.PERCENT, p -> p.score().crossCorrelation()),
        inTargetUnit("average absolute error", Score::averageAbsoluteError),
        inTargetUnit("greatest error", Score::greatestError),
        Measure.of("fit", Unit.NONE, p -> p.score().fit()),
        Measure.of("lag", Unit.MILLISECOND, p -> p.score().lagSeconds()),
        Measure.of("end-to-end latency", Unit.MILLISECOND, EstimatorMeasures::endToEndSeconds)
            .withParts(
                "response latency", "worst response latency", "link latency", "compute latency"),
        Measure.of("response latency", p -> response(p.response(), Spread::mean)),
        Measure.of("worst response latency", p -> response(p.response(), Spread::worst)),
        Measure.of("link latency", p -> percentile99(p.delays().link())),
        Measure.of("compute latency", p -> percentile99(p.delays().compute())));
  }

  private static Measure inTargetUnit(String name, ToDoubleFunction<Score> figure) {
    return Measure.of(
        name, p -> new Reading(figure.applyAsDouble(p.score()), p.trained().target().usualUnit()));
  }

  private static double endToEndSeconds(Participant participant) {
    Delays delays = participant.delays();
    return participant.response().mean()
        + delays.link().percentile99()
        + delays.compute().percentile99();
  }

  private static Reading response(Spread spread, ToDoubleFunction<Spread> figure) {
    return new Reading(
        figure.applyAsDouble(spread),
        Unit.MILLISECOND,
        spread.count() == 0
            ? "The estimate made no clear change when the EMG did."
            : "Over %d onsets.".formatted(spread.count()));
  }

  private static Reading percentile99(Spread spread) {
    return new Reading(
        spread.percentile99(),
        Unit.MILLISECOND,
        "99th percentile of %d samples; median %s, worst %s."
            .formatted(
                spread.count(),
                Unit.MILLISECOND.format(spread.median()),
                Unit.MILLISECOND.format(spread.worst())));
  }
}
