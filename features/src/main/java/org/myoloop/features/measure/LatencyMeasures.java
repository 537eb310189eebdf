package org.myoloop.features.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.features.runner.LatencyTrials;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.hil.latency.StepResponse;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.signals.Unit;

/** The measures of an estimator's latency. */
final class LatencyMeasures {
  /** The delays after the onsets, or after the releases, in one direction. */
  private record Edge(String name, String direction, LatencyDistribution delays) {}

  private LatencyMeasures() {}

  static List<Measure> all() {
    return List.of(
        Measure.of("end-to-end latency", LatencyMeasures::endToEnd)
            .timedByWallClock()
            .withParts(
                "response latency", "worst response latency", "link latency", "compute latency"),
        ofEdges("response latency", LatencyMeasures::bothEdges, LatencyDistribution::mean),
        ofEdges("worst response latency", LatencyMeasures::bothEdges, LatencyDistribution::max),
        ofEdges("onset latency", response -> Stream.of(onset(response)), LatencyDistribution::mean),
        ofEdges(
            "release latency", response -> Stream.of(release(response)), LatencyDistribution::mean),
        ofCompute("compute latency", LatencyDistribution::percentile99),
        ofCompute("worst compute latency", LatencyDistribution::max));
  }

  private static Edge onset(StepResponse response) {
    return new Edge("onset", response.direction(), response.onset());
  }

  private static Edge release(StepResponse response) {
    return new Edge("release", response.direction(), response.release());
  }

  private static Stream<Edge> bothEdges(StepResponse response) {
    return Stream.of(onset(response), release(response));
  }

  private static Measure ofEdges(
      String name,
      Function<StepResponse, Stream<Edge>> edges,
      ToDoubleFunction<LatencyDistribution> figure) {
    return Measure.of(name, trials -> slowest(trials.latency(), edges, figure))
        .betterIf(Measure.Better.LOWER);
  }

  private static MeasureReading slowest(
      LatencyTrials latency,
      Function<StepResponse, Stream<Edge>> edges,
      ToDoubleFunction<LatencyDistribution> figure) {
    List<StepResponse> responses = latency.responses();
    String unclear =
        responses.stream()
            .filter(response -> !response.isClear())
            .map(StepResponse::direction)
            .collect(Collectors.joining(" or "));
    if (responses.isEmpty() || !unclear.isEmpty()) {
      return new MeasureReading(
          Double.NaN,
          Unit.MILLISECOND,
          "The estimate did not clearly follow the EMG%s, so it has no response time."
              .formatted(unclear.isEmpty() ? "" : " in " + unclear));
    }
    List<Edge> all = responses.stream().flatMap(edges).toList();
    return new MeasureReading(
        all.stream().map(Edge::delays).mapToDouble(figure).max().orElseThrow(),
        Unit.MILLISECOND,
        all.stream()
            .map(
                edge ->
                    "%s %s %s"
                        .formatted(
                            edge.direction(),
                            edge.name(),
                            Unit.MILLISECOND.format(figure.applyAsDouble(edge.delays()))))
            .collect(
                Collectors.joining(", ", "The slowest of: ", "." + latency.estimatorRemark())));
  }

  private static Measure ofCompute(String name, ToDoubleFunction<LatencyDistribution> figure) {
    return Measure.of(
            name,
            trials ->
                trials
                    .latency()
                    .compute()
                    .map(
                        delays ->
                            LinkMeasures.delay(delays, figure, trials.latency().estimatorRemark()))
                    .orElseGet(
                        () ->
                            LinkMeasures.delay(
                                trials.latency().link().orElseThrow().map(StreamLatency::link),
                                figure,
                                " The board's work is within its link latency, which stands in as its bound.")))
        .timedByWallClock();
  }

  private static String lateCommands(LatencyTrials latency) {
    return latency.commandDelaySeconds() > 0
        ? " It includes the %s by which commands arrive late."
            .formatted(Unit.MILLISECOND.format(latency.commandDelaySeconds()))
        : "";
  }

  private static MeasureReading endToEnd(SubjectTrials trials) {
    LatencyTrials latency = trials.latency();
    MeasureReading response =
        slowest(latency, LatencyMeasures::bothEdges, LatencyDistribution::mean);
    Optional<HostWatched<StreamLatency>> link = latency.link();
    List<MeasureReading> timed =
        Stream.concat(
                link.map(stream -> stream.map(StreamLatency::link)).stream(),
                latency.compute().stream())
            .map(delays -> LinkMeasures.delay(delays, LatencyDistribution::percentile99, ""))
            .toList();
    String caveat =
        link.filter(stream -> !stream.result().isAbsolute()).isPresent()
            ? LinkMeasures.NO_CLOCK
            : "";
    return new MeasureReading(
        response.siValue()
            + latency.commandDelaySeconds()
            + timed.stream().mapToDouble(MeasureReading::siValue).sum(),
        Unit.MILLISECOND,
        Double.isNaN(response.siValue())
            ? response.detail()
            : (caveat + lateCommands(latency)).strip(),
        timed.stream().mapToDouble(MeasureReading::hostSeconds).sum());
  }
}
