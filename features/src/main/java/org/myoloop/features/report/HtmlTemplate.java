package org.myoloop.features.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.simulator.setup.Population;

/**
 * Renders a template as a self-contained HTML file. The template escapes all user-supplied text.
 */
final class HtmlTemplate {

  private HtmlTemplate() {}

  static void write(String template, Map<String, Object> fields, Writer out) throws IOException {
    Map<String, Object> all = new HashMap<>(fields);
    all.put("style", PageResources.uplotStyle() + resource("report.css"));
    all.put(
        "script",
        PageResources.uplotScript()
            + resource("charts.js")
            + resource("limb.js")
            + resource("steering.js")
            + resource("report.js"));
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(resource(name)))
        .compile(resource(template))
        .execute(all, out);
  }

  /** Returns the rows of the provenance table: who produced a result, where and how. */
  static List<Map<String, String>> provenanceRows(RunProvenance provenance, Instant started) {
    return List.of(
        row("Software", "myoloop " + BuildInfo.version()),
        row("Date", started.truncatedTo(ChronoUnit.SECONDS).toString()),
        row("Operator", provenance.operator()),
        row("Host", provenance.host()),
        row("Command", provenance.command()));
  }

  /** Returns those rows, and the ones that fix a run's virtual subjects. */
  static List<Map<String, String>> provenanceRows(
      RunProvenance provenance, Instant started, String seeds) {
    return Stream.concat(
            provenanceRows(provenance, started).stream(),
            Stream.of(
                row("Seeds", seeds),
                row(
                    "Virtual subjects",
                    "population %s, subject model %s"
                        .formatted(provenance.population(), Population.SUBJECT_MODEL_VERSION))))
        .toList();
  }

  private static Map<String, String> row(String key, String value) {
    return Map.of("key", key, "value", value);
  }

  static String seeds(List<Long> seeds) {
    return seeds.size() == 1
        ? "seed " + seeds.get(0)
        : "%d subjects, seeds %d to %d"
            .formatted(seeds.size(), seeds.get(0), seeds.get(seeds.size() - 1));
  }

  private static String resource(String name) {
    return PageResources.text(HtmlTemplate.class, name);
  }
}
