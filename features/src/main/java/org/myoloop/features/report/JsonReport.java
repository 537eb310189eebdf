package org.myoloop.features.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import org.myoloop.features.verdict.Evidence;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;

/** Writes results.json. */
final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  static void write(RunResult run, Writer out) throws IOException {
    ObjectNode root = new ObjectMapper().createObjectNode();
    root.put("formatVersion", FORMAT_VERSION)
        .put("version", Reports.version())
        .put("started", run.started().toString())
        .put("seed", run.seed())
        .put("verdict", run.verdict().label());
    ArrayNode scenarios = root.putArray("scenarios");
    run.scenarios().forEach(scenario -> fill(scenarios.addObject(), scenario));
    out.write(root.toPrettyString() + "\n");
  }

  private static void fill(ObjectNode node, ScenarioResult scenario) {
    Evidence evidence = scenario.evidence();
    node.put("name", scenario.name())
        .put("feature", scenario.feature())
        .put("place", scenario.place());
    scenario.tags().forEach(node.putArray("tags")::add);
    node.put("estimator", evidence.estimator().orElse(null))
        .put("rig", evidence.rig().map(Evidence.RigUsed::name).orElse(null))
        .put("rigKind", evidence.rig().map(Evidence.RigUsed::kind).orElse(null))
        .put(
            "device",
            evidence
                .rig()
                .map(Evidence.RigUsed::identity)
                .filter(name -> !name.isEmpty())
                .orElse(null))
        .put("subjects", evidence.subjects())
        .put("verdict", scenario.verdict().label());
    scenario.complaints().forEach(node.putArray("reasons")::add);
    evidence.notes().forEach(node.putArray("notes")::add);
    evidence.confusion().ifPresent(confusion -> node.set("confusion", confusion.toJson()));
    ArrayNode measurements = node.putArray("measurements");
    evidence.measurements().forEach(measurement -> fill(measurements.addObject(), measurement));
  }

  private static void fill(ObjectNode node, Measurement measurement) {
    node.put("name", measurement.name());
    putNumber(node, "value", measurement.value());
    node.put("unit", measurement.unit().symbol());
    ObjectNode limit = node.putObject("limit");
    measurement.limit().ifPresent(bounds -> fill(limit, bounds));
    measurement.reference().ifPresent(bounds -> fill(node.putObject("reference"), bounds));
    measurement.verdict().ifPresent(verdict -> node.put("verdict", verdict.label()));
    if (!measurement.detail().isEmpty()) {
      node.put("detail", measurement.detail());
    }
  }

  private static void fill(ObjectNode node, Limit limit) {
    limit.bounds().forEach((key, bound) -> putNumber(node, key, bound));
  }

  private static void putNumber(ObjectNode node, String key, double value) {
    if (!Double.isFinite(value)) {
      node.putNull(key);
    } else if (value == (int) value) {
      node.put(key, (int) value);
    } else {
      node.put(key, value);
    }
  }
}
