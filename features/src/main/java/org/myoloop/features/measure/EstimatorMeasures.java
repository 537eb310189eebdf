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
  private static final String NO_RESPONSE =
      "The estimate did not clearly follow the EMG, so it has no response time.";

  private EstimatorMeasures() {}

  static List<Measure> all() {
    return List.of(
        Measure.of("R²", Unit.NONE, p -> p.score().r2()),
        Measure.of("adjusted R²", Unit.NONE, p -> p.score().adjustedR2()),
        Measure.of("NRMSE", Unit.PERCENT, p -> p.score().nrmse()),
        inTargetUnit("RMSE", Score::rmse),
        Measure.of("RMSE over MVC", Unit.PERCENT, p -> p.score().rmse() / p.mvc()),
        Measure.of("accuracy", Unit.PERCENT, p -> p.confusion().accuracy()),
        Measure.of(
            "accuracy with neighbours forgiven",
            Unit.PERCENT,
            p -> p.confusion().accuracyForgivingNeighbours()),
        Measure.of("relative MSE", Unit.PERCENT, p -> p.score().relativeMse()),
        Measure.of("cross-correlation", Unit.PERCENT, p -> p.score().crossCorrelation()),
        inTargetUnit("average absolute error", Score::averageAbsoluteError),
        inTargetUnit("greatest error", Score::greatestError),
        Measure.of("fit", Unit.NONE, p -> p.score().fit()),
        Measure.of("lag", Unit.MILLISECOND, p -> p.score().lagSeconds()),
        Measure.of("end-to-end latency", EstimatorMeasures::endToEnd)
            .withParts(
                "response latency", "worst response latency", "link latency", "compute latency"),
        Measure.of("response latency", p -> response(p.latency().response(), Spread::mean)),
        Measure.of("worst response latency", p -> response(p.latency().response(), Spread::worst)),
        Measure.of(
            "compute latency",
            p -> LinkMeasures.delay(p.latency().delays().compute(), Spread::percentile99, "")));
  }

  private static Measure inTargetUnit(String name, ToDoubleFunction<Score> figure) {
    return Measure.of(
        name, p -> new Reading(figure.applyAsDouble(p.score()), p.trained().target().usualUnit()));
  }

  private static Reading endToEnd(Participant participant) {
    Spread response = participant.latency().response();
    Delays delays = participant.latency().delays();
    return new Reading(
        response.mean() + delays.link().percentile99() + delays.compute().percentile99(),
        Unit.MILLISECOND,
        response.count() == 0 ? NO_RESPONSE : delays.isAbsolute() ? "" : LinkMeasures.NO_CLOCK);
  }

  private static Reading response(Spread spread, ToDoubleFunction<Spread> figure) {
    return new Reading(
        figure.applyAsDouble(spread),
        Unit.MILLISECOND,
        spread.count() > 1
            ? "Over %d onsets.".formatted(spread.count())
            : spread.count() == 1 ? "The lag behind the true angle stands in." : NO_RESPONSE);
  }
}
