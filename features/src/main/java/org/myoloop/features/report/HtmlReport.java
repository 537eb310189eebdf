package org.myoloop.features.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.myoloop.estimators.metrics.Confusion;
import org.myoloop.features.verdict.Evidence;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.Plot;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.signals.Numbers;

/**
 * Writes report.html: one file that needs no network. The template escapes all of the users' text.
 */
final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

  private HtmlReport() {}

  static void write(RunResult run, Writer out) throws IOException {
    Map<String, Object> page = new HashMap<>();
    page.put("verdict", run.verdict().label());
    page.put("tally", run.tally());
    page.put("seed", run.seed());
    page.put("started", run.started().truncatedTo(ChronoUnit.SECONDS));
    page.put("version", Reports.version());
    page.put(
        "scenarios",
        IntStream.range(0, run.scenarios().size())
            .mapToObj(i -> scenario(i + 1, run.scenarios().get(i)))
            .toList());
    page.put("style", resource(UPLOT + "uPlot.min.css") + resource("report.css"));
    page.put("script", resource(UPLOT + "uPlot.iife.min.js") + resource("report.js"));
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource("report.html"))
        .execute(page, out);
  }

  private static Map<String, Object> scenario(int number, ScenarioResult scenario) {
    Evidence evidence = scenario.evidence();
    Map<String, Object> fields = new HashMap<>();
    fields.put("number", number);
    fields.put("name", scenario.name());
    fields.put("feature", scenario.feature());
    fields.put("place", scenario.place());
    fields.put("tags", String.join(" ", scenario.tags()));
    fields.put("verdict", scenario.verdict().label());
    fields.put("estimator", evidence.estimator().orElse(""));
    fields.put("rig", evidence.rig().map(Evidence.RigUsed::name).orElse(""));
    fields.put("rigKind", evidence.rig().map(Evidence.RigUsed::kind).orElse(""));
    fields.put("rigDescription", evidence.rig().map(Evidence.RigUsed::description).orElse(""));
    fields.put("steps", String.join("\n", scenario.steps()));
    fields.put("complaints", scenario.complaints());
    fields.put("notes", evidence.notes());
    fields.put("measured", !evidence.measurements().isEmpty());
    fields.put(
        "measurements", evidence.measurements().stream().map(HtmlReport::measurement).toList());
    fields.put(
        "plots", evidence.plots().stream().map(plot -> plot(plot, evidence.subjects())).toList());
    fields.put("confusion", evidence.confusion().map(HtmlReport::confusion).stream().toList());
    return fields;
  }

  private static Map<String, Object> confusion(Confusion confusion) {
    int size = confusion.classes().size();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int truth = 0; truth < size; truth++) {
      List<Integer> counts = confusion.counts().get(truth);
      double total = Math.max(1, counts.stream().mapToInt(Integer::intValue).sum());
      List<Map<String, String>> cells =
          counts.stream()
              .limit(size)
              .map(
                  n ->
                      Map.of(
                          "count",
                          n == 0 ? "" : n.toString(),
                          "shade",
                          Numbers.decimals(0.6 * n / total, 2)))
              .toList();
      rows.add(
          Map.of("index", truth + 1, "effort", confusion.classes().get(truth), "cells", cells));
    }
    return Map.of("rows", rows);
  }

  private static Map<String, String> measurement(Measurement measurement) {
    Optional<String> agreement =
        measurement
            .reference()
            .map(range -> range.admits(measurement.value()) ? "agrees" : "differs");
    return Map.of(
        "name", measurement.name(),
        "value", measurement.text(),
        "limit",
            measurement
                .limit()
                .or(measurement::reference)
                .map(limit -> limit.describe(measurement.unit()))
                .orElse(""),
        "verdict", measurement.verdict().map(Verdict::label).or(() -> agreement).orElse(""),
        "detail",
            (agreement.isPresent() ? "Set beside the literature; not a criterion. " : "")
                + measurement.detail());
  }

  private static String plot(Plot plot, int subjects) {
    ObjectNode node = new ObjectMapper().createObjectNode();
    node.put("title", plot.title() + (subjects > 1 ? ", first subject" : ""))
        .put("unit", plot.unit());
    plot.curves().keySet().forEach(node.putArray("labels")::add);
    ArrayNode data = node.putArray("data");
    fill(data.addArray(), plot.seconds(), 7);
    plot.curves().values().forEach(curve -> fill(data.addArray(), curve, 4));
    return node.toString();
  }

  private static void fill(ArrayNode array, List<Double> values, int digits) {
    values.forEach(
        value ->
            array.add(
                Double.isFinite(value)
                    ? Double.valueOf(Numbers.significant(value, digits))
                    : null));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
