package org.myoloop.features.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.myoloop.features.challenge.ChallengeResult;
import org.myoloop.features.challenge.EstimatorChallenge;
import org.myoloop.features.challenge.FaultOutcome;
import org.myoloop.features.fault.EstimatorFault;
import org.myoloop.features.fault.FaultKind;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;

/** Writes a challenge's results as HTML and JSON. */
public record ChallengeReport(ChallengeResult challenge) {
  private static final int FORMAT_VERSION = 1;

  /** Writes challenge.html and challenge.json, and returns the path of the first. */
  public Path write(Path folder) {
    AtomicFile.write(
        folder.resolve("challenge.json"), out -> out.write(json().toPrettyString() + "\n"));
    Path page = folder.resolve("challenge.html");
    AtomicFile.write(page, out -> HtmlTemplate.write("challenge.html", page(), out));
    return page;
  }

  private ObjectNode json() {
    RunResult run = challenge.faultFree();
    ObjectNode root =
        JsonReport.header(FORMAT_VERSION, run.provenance(), run.started(), run.seed())
            .put("verdict", challenge.verdict().label());
    JsonReport.putFiles(root, run);
    ArrayNode faults = root.putArray("faults");
    ArrayNode survivors = root.putArray("largestSurvivors");
    for (EstimatorChallenge each : challenge.estimators()) {
      for (FaultOutcome outcome : each.outcomes()) {
        ObjectNode node =
            fill(faults.addObject(), each, outcome.fault())
                .put("status", outcome.status().label())
                .put("place", outcome.scenario().map(ScenarioResult::location).orElse(null));
        outcome.reasons().forEach(node.putArray("reasons")::add);
      }
      for (FaultKind kind : FaultKind.values()) {
        each.largestSurvivor(kind)
            .ifPresent(
                fault ->
                    each.suggestedSteps(kind)
                        .forEach(
                            fill(survivors.addObject(), each, fault).putArray("suggestedSteps")
                                ::add));
      }
    }
    return root;
  }

  private static ObjectNode fill(
      ObjectNode node, EstimatorChallenge challenge, EstimatorFault fault) {
    Unit unit = fault.kind().unit();
    node.put("estimator", challenge.estimator())
        .put("kind", fault.kind().label())
        .put("description", fault.description())
        .put("unit", unit.symbol());
    JsonReport.putNumber(node, "size", Math.rint(unit.fromSi(fault.siSize())));
    return node;
  }

  private Map<String, Object> page() {
    RunResult run = challenge.faultFree();
    return Map.of(
        "verdict", challenge.verdict().label(),
        "heading",
            switch (challenge.verdict()) {
              case PASSED -> "Every fault was caught";
              case FAILED -> "Some faults got through";
              case INCONCLUSIVE -> "Inconclusive";
            },
        "tally", challenge.tally(),
        "faultFreeReasons",
            run.scenarios().stream()
                .flatMap(
                    scenario ->
                        scenario.reasons().stream().map(reason -> scenario.name() + ": " + reason))
                .toList(),
        "estimators", challenge.estimators().stream().map(ChallengeReport::estimator).toList(),
        "record",
            HtmlTemplate.provenanceRows(run.provenance(), run.started(), Long.toString(run.seed())),
        "files",
            run.files().stream()
                .map(file -> Map.of("file", file.name(), "hash", file.sha256()))
                .toList());
  }

  private static Map<String, Object> estimator(EstimatorChallenge challenge) {
    List<Map<String, String>> survivors =
        Arrays.stream(FaultKind.values())
            .flatMap(kind -> challenge.largestSurvivor(kind).stream())
            .map(
                fault ->
                    Map.of(
                        "kind",
                        fault.kind().label(),
                        "description",
                        fault.description(),
                        "steps",
                        String.join("\n", challenge.suggestedSteps(fault.kind()))))
            .toList();
    return Map.of(
        "name",
        challenge.estimator(),
        "survivors",
        survivors,
        "has-survivors",
        !survivors.isEmpty(),
        "outcomes",
        challenge.outcomes().stream().map(ChallengeReport::outcome).toList());
  }

  private static Map<String, Object> outcome(FaultOutcome outcome) {
    return Map.of(
        "kind",
        outcome.fault().kind().label(),
        "description",
        outcome.fault().description(),
        "status",
        outcome.status().label(),
        "mark",
        switch (outcome.status()) {
          case CAUGHT -> Verdict.PASSED.label();
          case SURVIVED -> Verdict.FAILED.label();
          case UNDECIDED -> Verdict.INCONCLUSIVE.label();
          case NOT_APPLICABLE -> "quiet";
        },
        "scenario",
        outcome.scenario().map(ScenarioResult::name).orElse(""),
        "reasons",
        outcome.reasons());
  }
}
