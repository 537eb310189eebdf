package org.myoloop.features.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Comparator;
import java.util.function.LongFunction;
import org.myoloop.features.statistics.Interval;
import org.myoloop.features.verdict.BaselineChange;
import org.myoloop.features.verdict.CohortBreakdown;
import org.myoloop.features.verdict.ControlResult;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.RequirementCoverage;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.simulator.setup.Population;

/** Writes results.json. */
final class JsonReport {
  private static final int FORMAT_VERSION = 2;

  private JsonReport() {}

  static void write(RunResult run, Writer out) throws IOException {
    ObjectNode root =
        header(FORMAT_VERSION, run.provenance(), run.started(), run.seed())
            .put("verdict", run.verdict().label())
            .put("strict", run.strict());
    run.notes().forEach(root.putArray("notes")::add);
    putFiles(root, run);
    ArrayNode requirements = root.putArray("requirements");
    for (RequirementCoverage coverage : run.coverage()) {
      ObjectNode node =
          requirements
              .addObject()
              .put("name", coverage.id())
              .put("text", coverage.text())
              .put("status", coverage.status())
              .put("scenariosLeftOut", coverage.leftOut());
      coverage.scenarios().stream()
          .map(ScenarioResult::location)
          .forEach(node.putArray("scenarios")::add);
    }
    ArrayNode scenarios = root.putArray("scenarios");
    run.scenarios().forEach(scenario -> fill(scenarios.addObject(), scenario, run.provenance()));
    out.write(root.toPrettyString() + "\n");
  }

  static ObjectNode header(
      int formatVersion, RunProvenance provenance, Instant started, long seed) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("formatVersion", formatVersion)
        .put("version", BuildInfo.version())
        .put("started", started.toString())
        .put("operator", provenance.operator())
        .put("host", provenance.host())
        .put("command", provenance.command())
        .put("seed", seed)
        .put("population", provenance.population())
        .put("subjectModel", Population.SUBJECT_MODEL_VERSION);
  }

  private static void fill(ObjectNode node, ScenarioResult scenario, RunProvenance provenance) {
    ScenarioEvidence evidence = scenario.evidence();
    node.put("name", scenario.name())
        .put("feature", scenario.feature())
        .put("place", scenario.location());
    scenario.tags().forEach(node.putArray("tags")::add);
    node.put("estimator", evidence.estimator().orElse(null))
        .put("rig", evidence.rig().map(ScenarioEvidence.RigUsed::name).orElse(null))
        .put("rigKind", evidence.rig().map(ScenarioEvidence.RigUsed::kind).orElse(null))
        .put(
            "deviceIdentity",
            evidence
                .rig()
                .map(ScenarioEvidence.RigUsed::identity)
                .filter(name -> !name.isEmpty())
                .orElse(null))
        .put("subjects", evidence.seeds().size())
        .put("verdict", scenario.verdict().label());
    evidence.namedPopulations().forEach(node.putArray("namedPopulations")::add);
    evidence.conditions().forEach(node.putArray("conditions")::add);
    scenario.reasons().forEach(node.putArray("reasons")::add);
    evidence.notes().forEach(node.putArray("notes")::add);
    evidence.anomalies().forEach(node.putArray("anomalies")::add);
    evidence
        .figures()
        .confusion()
        .ifPresent(confusion -> node.set("confusion", confusion.toJson()));
    ArrayNode measurements = node.putArray("measurements");
    for (Measurement measurement : evidence.measurements()) {
      ObjectNode measurementNode = fill(measurements.addObject(), measurement);
      measurement
          .cohort()
          .ifPresent(
              cohort ->
                  fill(
                      measurementNode.putObject("cohort"),
                      measurement,
                      cohort,
                      seed -> provenance.replayCommand(scenario, seed)));
      scenario.baselineChanges().stream()
          .filter(change -> change.now().equals(measurement))
          .findFirst()
          .ifPresent(change -> fill(measurementNode.putObject("baseline"), change));
    }
  }

  private static ObjectNode fill(ObjectNode node, Measurement measurement) {
    node.put("name", measurement.name());
    putNumber(node, "value", measurement.value());
    node.put("unit", measurement.unit().symbol());
    ObjectNode limit = node.putObject("limit");
    measurement.limit().ifPresent(bounds -> fill(limit, bounds));
    measurement.limit().ifPresent(bounds -> putNumber(node, "margin", measurement.margin()));
    measurement.reference().ifPresent(bounds -> fill(node.putObject("literature"), bounds));
    measurement.verdict().ifPresent(verdict -> node.put("verdict", verdict.label()));
    if (!measurement.comparison().isEmpty()) {
      node.put("comparison", measurement.comparison());
    }
    for (ControlResult control : measurement.controls()) {
      putNumber(
          node.withArrayProperty("controls")
              .addObject()
              .put("name", control.name())
              .put("unit", control.unit().symbol()),
          "value",
          control.value());
    }
    if (!measurement.published().isEmpty()) {
      node.put("published", measurement.published());
    }
    return measurement.detail().isEmpty() ? node : node.put("detail", measurement.detail());
  }

  private static void fill(
      ObjectNode node,
      Measurement measurement,
      CohortBreakdown cohort,
      LongFunction<String> replay) {
    node.put("claim", cohort.claim());
    cohort.interval().ifPresent(interval -> fill(node.putObject("interval"), interval));
    cohort.subjectsNeeded().ifPresent(count -> node.put("subjectsNeeded", count));
    ArrayNode worst = node.putArray("worst");
    measurement
        .worstSubjects()
        .forEach(
            subject ->
                worst
                    .addObject()
                    .put("seed", subject.seed())
                    .put("command", replay.apply(subject.seed())));
    ArrayNode subjects = node.putArray("values");
    cohort.subjects().stream()
        .sorted(Comparator.comparingLong(CohortBreakdown.Subject::seed))
        .forEach(
            subject ->
                putNumber(
                    subjects.addObject().put("seed", subject.seed()), "value", subject.value()));
  }

  private static void fill(ObjectNode node, BaselineChange change) {
    putNumber(node, "value", change.before());
    putNumber(node, "tolerance", change.tolerance());
    node.put("movement", change.kind().label());
  }

  static void fill(ObjectNode node, Interval interval) {
    putNumber(node, "low", interval.low());
    putNumber(node, "high", interval.high());
  }

  private static void fill(ObjectNode node, Limit limit) {
    limit.bounds().forEach((key, bound) -> putNumber(node, key, bound));
  }

  static void putNumber(ObjectNode node, String key, double value) {
    if (!Double.isFinite(value)) {
      node.putNull(key);
    } else if (value == (int) value) {
      node.put(key, (int) value);
    } else {
      node.put(key, value);
    }
  }

  /** Lists the files that a run read, each with its digest. */
  static void putFiles(ObjectNode root, RunResult run) {
    ArrayNode files = root.putArray("files");
    run.files()
        .forEach(file -> files.addObject().put("name", file.name()).put("sha256", file.sha256()));
  }
}
