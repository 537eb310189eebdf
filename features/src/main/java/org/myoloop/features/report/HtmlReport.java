package org.myoloop.features.report;

import java.io.IOException;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.myoloop.features.verdict.BaselineChange;
import org.myoloop.features.verdict.Caveats;
import org.myoloop.features.verdict.CohortBreakdown;
import org.myoloop.features.verdict.DisturbanceMatrix;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.RequirementCoverage;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.hil.rig.Rig;

/** Writes report.html. */
final class HtmlReport {
  private final RunResult run;
  private final IdentityHashMap<ScenarioResult, Integer> scenarioNumbers = new IdentityHashMap<>();

  private final Map<String, Integer> chartNumbers = new HashMap<>();

  private HtmlReport(RunResult run) {
    this.run = run;
    run.scenarios().forEach(scenario -> scenarioNumbers.put(scenario, scenarioNumbers.size() + 1));
  }

  static void write(RunResult run, Writer out) throws IOException {
    HtmlTemplate.write("report.html", new HtmlReport(run).page(), out);
  }

  /**
   * Describes a rig for the page header. An outside port may lead to an emulator, so the identity
   * that the device reported is quoted.
   */
  private static String describeRig(ScenarioEvidence.RigUsed rig) {
    return rig.kind().equals(Rig.Kind.OUTSIDE_PORT.label()) && !rig.identity().isEmpty()
        ? "%s, where the device said “%s”".formatted(rig.kind(), rig.identity())
        : rig.kind();
  }

  private Map<String, Object> page() {
    Map<String, Object> page = new HashMap<>();
    page.put("verdict", run.verdict().label());
    page.put("tally", run.tally());
    page.put("date", run.started().truncatedTo(ChronoUnit.SECONDS));
    page.put(
        "rigKinds",
        run.scenarios().stream()
            .flatMap(s -> s.evidence().rig().stream())
            .map(HtmlReport::describeRig)
            .distinct()
            .collect(Collectors.joining(", ")));
    page.put("uncovered", String.join(", ", run.uncoveredRequirements()));
    putSection(page, "metByControls", run.metByControls().stream().map(this::link).toList());
    page.put("runNotes", run.notes());
    page.put("guards", run.describeGuards());
    DisturbanceMatrix disturbances = DisturbanceMatrix.of(run.scenarios());
    page.put("disturbances", DisturbanceTable.of(disturbances, this::link));
    page.put("matrices", ResultMatrix.of(disturbances.leftOutOf(run.scenarios()), this::link));
    putSection(
        page,
        "shortfalls",
        run.scenarios().stream()
            .filter(s -> s.verdict() != Verdict.PASSED)
            .map(this::link)
            .toList());
    putSection(
        page,
        "findings",
        run.scenarios().stream()
            .flatMap(
                s ->
                    s.evidence().measurements().stream()
                        .filter(m -> !m.published().isEmpty())
                        .map(m -> finding(s, m)))
            .toList());
    putSection(page, "requirements", run.coverage().stream().map(this::requirement).toList());
    putSection(
        page,
        "moved",
        run.scenarios().stream()
            .flatMap(
                s ->
                    s.baselineChanges().stream()
                        .filter(m -> m.kind() != BaselineChange.Kind.STEADY)
                        .map(m -> baselineChange(s, m)))
            .toList());
    page.put(
        "compared",
        Optional.of(run.scenarios().stream().mapToInt(s -> s.baselineChanges().size()).sum())
            .filter(n -> n > 0)
            .map(String::valueOf)
            .orElse(""));
    putSection(
        page,
        "anomalous",
        run.scenarios().stream()
            .filter(s -> !s.evidence().anomalies().isEmpty())
            .map(this::link)
            .toList());
    page.put("scenarios", run.scenarios().stream().map(this::scenario).toList());
    page.put(
        "record",
        HtmlTemplate.provenanceRows(
            run.provenance(), run.started(), run.seed() + "; a cohort's seeds count up from it"));
    page.put(
        "files",
        run.files().stream()
            .map(file -> Map.of("file", file.name(), "hash", file.sha256()))
            .toList());
    return page;
  }

  /** Adds rows, and a flag that says whether there are any. */
  private static void putSection(Map<String, Object> fields, String name, List<?> rows) {
    fields.put(name, rows);
    fields.put("has-" + name, !rows.isEmpty());
  }

  /**
   * A guard's pass has a word and a style of its own, so that it is not read as a mark of quality.
   */
  private static String label(Verdict verdict, ScenarioResult scenario) {
    return verdict == Verdict.PASSED && scenario.isGuard() ? "guarded" : verdict.label();
  }

  private Map<String, Object> link(ScenarioResult scenario) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("number", scenarioNumbers.getOrDefault(scenario, 0));
    fields.put("name", scenario.name());
    fields.put("verdict", label(scenario.verdict(), scenario));
    fields.put(
        "headline",
        scenario.headline().map(m -> m.name() + " " + m.text()).orElse(scenario.verdict().label()));
    fields.put("complaints", scenario.reasons());
    fields.put(
        "weakLimits",
        scenario
            .evidence()
            .criteria()
            .filter(m -> !m.caveats().equals(Caveats.NONE))
            .map(m -> m.name() + ": " + m.caveats().describe())
            .toList());
    fields.put("anomalies", scenario.evidence().anomalies());
    return fields;
  }

  private Map<String, Object> requirement(RequirementCoverage coverage) {
    return Map.of(
        "id",
        coverage.id(),
        "text",
        coverage.text(),
        "status",
        coverage.status(),
        "verdict",
        coverage.verdict().label(),
        "links",
        coverage.scenarios().stream().map(this::link).toList());
  }

  private Map<String, Object> finding(ScenarioResult scenario, Measurement measurement) {
    Map<String, Object> fields = link(scenario);
    fields.putAll(
        Map.of(
            "ours",
            measurement.name() + " " + measurement.text(),
            "published",
            measurement.published(),
            "differs",
            scenario.tags().contains("@differs")));
    fields.put("comparison", measurement.comparison());
    return fields;
  }

  private Map<String, Object> baselineChange(ScenarioResult scenario, BaselineChange change) {
    Map<String, Object> fields = link(scenario);
    Measurement current = change.now();
    fields.putAll(
        Map.of(
            "measure",
            current.name(),
            "before",
            current.text(change.before()),
            "now",
            current.text(),
            "tolerance",
            current.text(change.tolerance()),
            "kind",
            change.kind().label()));
    return fields;
  }

  private Map<String, Object> scenario(ScenarioResult scenario) {
    ScenarioEvidence evidence = scenario.evidence();
    Map<String, Object> fields = link(scenario);
    fields.put("feature", scenario.feature());
    fields.put("place", scenario.location());
    fields.put("tags", String.join(" ", scenario.tags()));
    fields.put("rigKind", evidence.rig().map(ScenarioEvidence.RigUsed::kind).orElse(""));
    fields.put(
        "rigDescription", evidence.rig().map(ScenarioEvidence.RigUsed::description).orElse(""));
    fields.put("identity", evidence.rig().map(ScenarioEvidence.RigUsed::identity).orElse(""));
    fields.put("seeds", evidence.seeds().isEmpty() ? "" : HtmlTemplate.seeds(evidence.seeds()));
    fields.put("steps", String.join("\n", scenario.steps()));
    fields.put("notes", evidence.notes());
    putSection(
        fields,
        "measurements",
        evidence.measurements().stream().map(m -> measurement(scenario, m)).toList());
    fields.put("charts", ChartData.of(evidence).stream().map(this::chart).toList());
    fields.put(
        "confusion", evidence.figures().confusion().map(ConfusionTable::of).stream().toList());
    return fields;
  }

  /**
   * Scenarios often share a trial, so a chart's data is written once and later charts refer to it.
   */
  private Map<String, Object> chart(String json) {
    boolean isNew = chartNumbers.putIfAbsent(json, chartNumbers.size()) == null;
    return Map.of(
        "source", Objects.requireNonNull(chartNumbers.get(json)), "json", isNew ? json : "");
  }

  private Map<String, Object> measurement(ScenarioResult scenario, Measurement measurement) {
    Optional<String> agreement =
        measurement
            .reference()
            .map(range -> range.admits(measurement.value()) ? "agrees" : "differs");
    List<Map<String, String>> worst =
        measurement.worstSubjects().stream()
            .map(
                subject ->
                    Map.of(
                        "worst",
                        measurement.text(subject.value()),
                        "command",
                        run.provenance().replayCommand(scenario, subject.seed())))
            .toList();
    return Map.of(
        "name",
        measurement.name(),
        "value",
        measurement.text(),
        "limit",
        measurement
            .limit()
            .or(measurement::reference)
            .map(limit -> limit.describe(measurement.unit()))
            .orElse(""),
        "claim",
        measurement.cohort().map(CohortBreakdown::claim).orElse(""),
        "margin",
        Double.isNaN(measurement.margin())
            ? ""
            : (measurement.margin() > 0 ? "+" : "") + measurement.text(measurement.margin()),
        "verdict",
        measurement
            .verdict()
            .map(verdict -> label(verdict, scenario))
            .or(() -> agreement)
            .orElse(""),
        "detail",
        (agreement.isPresent() ? "Set beside the literature; not a criterion. " : "")
            + measurement.detail(),
        "published",
        measurement.published(),
        "comparison",
        measurement.comparison(),
        "replays",
        worst);
  }
}
