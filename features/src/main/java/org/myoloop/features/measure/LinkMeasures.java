package org.myoloop.features.measure;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.myoloop.features.runner.DriverTestState;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.signals.Unit;

/** The measures of a link and of a driver. */
final class LinkMeasures {
  static final String NO_CLOCK =
      "The device has no clock, so its link delay is that above the least seen; any constant delay comes on top.";

  private LinkMeasures() {}

  static List<Measure> all() {
    return List.of(
        linkDelay("link latency", LatencyDistribution::percentile99),
        linkDelay("median link latency", LatencyDistribution::median),
        linkDelay("worst link latency", LatencyDistribution::max),
        ofDriverOrSubject(
                "share of lost samples",
                driver -> new MeasureReading(driver.requireTrial().lostShare(), Unit.PERCENT),
                trials ->
                    new MeasureReading(
                        trials.trial().signals().acquired().lostShare(), Unit.PERCENT))
            .betterIf(Measure.Better.LOWER),
        ofDriver("share of samples delivered", Unit.PERCENT, DriverTestResult::deliveredShare)
            .betterIf(Measure.Better.HIGHER),
        ofDriver("number of invented samples", Unit.NONE, DriverTestResult::inventedFrames)
            .betterIf(Measure.Better.LOWER),
        ofDriver("number of miscounted samples", Unit.NONE, DriverTestResult::miscountedFrames)
            .betterIf(Measure.Better.LOWER),
        ofDriver("rate error", Unit.PERCENT, trial -> trial.health().rateError())
            .fittedToArrivals(),
        ofDriverByWallClock("batching", trial -> trial.health().batchSeconds()),
        ofDriverByWallClock("time to notice the unplugging", DriverTestResult::noticeSeconds));
  }

  private static Measure linkDelay(String name, ToDoubleFunction<LatencyDistribution> figure) {
    BiFunction<HostWatched<StreamLatency>, String, MeasureReading> read =
        (stream, remark) ->
            delay(
                stream.map(StreamLatency::link),
                figure,
                remark + (stream.result().isAbsolute() ? "" : " " + NO_CLOCK));
    return ofDriverOrSubject(
            name,
            driver -> read.apply(driver.requireStream().delays().get(), ""),
            trials ->
                trials
                    .latency()
                    .link()
                    .map(stream -> read.apply(stream, trials.latency().linkRemark()))
                    .orElse(new MeasureReading(0, Unit.MILLISECOND, "This rig has no link.")))
        .timedByWallClock();
  }

  static MeasureReading delay(
      HostWatched<LatencyDistribution> timed,
      ToDoubleFunction<LatencyDistribution> figure,
      String caveat) {
    LatencyDistribution latencies = timed.result();
    return new MeasureReading(
            figure.applyAsDouble(latencies),
            Unit.MILLISECOND,
            "%d samples: median %s, 99th percentile %s, worst %s.%s"
                .formatted(
                    latencies.count(),
                    Unit.MILLISECOND.format(latencies.median()),
                    Unit.MILLISECOND.format(latencies.percentile99()),
                    Unit.MILLISECOND.format(latencies.max()),
                    caveat))
        .during(timed.stalls());
  }

  private static Measure ofDriverByWallClock(
      String name, ToDoubleFunction<DriverTestResult> seconds) {
    return Measure.withoutSubject(
            name,
            scenario -> {
              HostWatched<DriverTestResult> timing =
                  scenario.requireDriver().requireStream().first();
              return new MeasureReading(seconds.applyAsDouble(timing.result()), Unit.MILLISECOND)
                  .during(timing.stalls());
            })
        .timedByWallClock();
  }

  private static Measure ofDriver(
      String name, Unit unit, ToDoubleFunction<DriverTestResult> figure) {
    return Measure.withoutSubject(
        name,
        scenario ->
            new MeasureReading(
                figure.applyAsDouble(scenario.requireDriver().requireTrial()), unit));
  }

  private static Measure ofDriverOrSubject(
      String name,
      Function<DriverTestState, MeasureReading> ofDriver,
      Function<SubjectTrials, MeasureReading> ofSubject) {
    return Measure.of(name, ofSubject).orOfScenario(scenario -> scenario.driver().map(ofDriver));
  }
}
