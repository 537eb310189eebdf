package org.myoloop.features.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.myoloop.features.measure.Measure;
import org.myoloop.features.measure.Measures;
import org.myoloop.features.verdict.BaselineChange;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.simulator.setup.Population;

/** An earlier run's figures, with which a later run's are compared to find regressions. */
public final class BaselineRun {
  /** Version 2 only adds keys. Without them, a run is of the first subject model. */
  private static final Set<Integer> FORMAT_VERSIONS = Set.of(1, 2);

  /** By default, a figure may worsen by this share of its value. */
  private static final double DEFAULT_SHARE = 0.02;

  /** Load on the host moves wall-clock figures, so they get this much more tolerance. */
  private static final double WALL_CLOCK_SECONDS = 0.025;

  /** Names may repeat, so a key also counts the earlier occurrences of its names. */
  private record Key(List<String> names, int occurrence) {}

  private record Figure(double value, String unit, int subjects) {}

  private final Path file;
  private final Map<Key, Map<Key, Figure>> scenarios = new LinkedHashMap<>();
  private final Map<Key, List<String>> namedPopulations = new HashMap<>();
  private final Map<String, Quantity> amounts = new HashMap<>();
  private final boolean worsened;
  private final int subjectModel;
  private final String population;
  private double share = DEFAULT_SHARE;

  /**
   * Reads a results.json.
   *
   * @param tolerances each a share for all measures, such as 5%, or an amount for one: NRMSE=0.5%
   */
  public BaselineRun(Path file, long seed, List<String> tolerances) {
    this.file = file;
    JsonNode root = parse(file);
    this.worsened = root.findValuesAsText("movement").contains(BaselineChange.Kind.WORSE.label());
    this.subjectModel = root.path("subjectModel").asInt(1);
    this.population = root.path("population").asText("");
    if (root.path("seed").asLong() != seed) {
      throw new InputException(
          "%1$s was run with seed %2$d, so its subjects are others. Add --seed %2$d."
              .formatted(file, root.path("seed").asLong()));
    }
    for (JsonNode scenario : root.path("scenarios")) {
      Map<Key, Figure> figures = new LinkedHashMap<>();
      for (JsonNode figure : scenario.path("measurements")) {
        double value =
            figure.path("value").isNumber() ? figure.path("value").asDouble() : Double.NaN;
        figures.put(
            nextKey(figures.keySet(), figure.path("name").asText()),
            new Figure(value, figure.path("unit").asText(), scenario.path("subjects").asInt()));
      }
      Key key =
          nextKey(
              scenarios.keySet(),
              scenario.path("feature").asText(),
              scenario.path("name").asText(),
              scenario.path("rig").asText(""));
      scenarios.put(key, figures);
      List<String> named = new ArrayList<>();
      scenario.path("namedPopulations").forEach(name -> named.add(name.asText()));
      namedPopulations.put(key, named);
    }
    tolerances.forEach(this::addTolerance);
  }

  /** Tells whether this is itself a run that failed against a baseline. */
  public boolean hadWorsened() {
    return worsened;
  }

  private static JsonNode parse(Path file) {
    try {
      JsonNode root = new ObjectMapper().readTree(TextFiles.read(file));
      if (FORMAT_VERSIONS.contains(root.path("formatVersion").asInt())
          && root.path("scenarios").isArray()) {
        return root;
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          "%s is not JSON (%s). Name the results.json of an earlier run."
              .formatted(file, e.getOriginalMessage()),
          e);
    }
    throw new InputException(
        "%s is not a results.json that this release reads. Name one that 'myoloop run' wrote."
            .formatted(file));
  }

  private void addTolerance(String text) {
    String[] parts = text.split("=", 2);
    Quantity amount = Quantity.parse(parts[parts.length - 1]);
    if (amount.value() < 0) {
      throw new InputException(
          "A tolerance of %s is less than none. Give zero or more.".formatted(amount));
    }
    if (parts.length == 1) {
      share = amount.siAs(Unit.PERCENT, "A tolerance for all measures");
    } else {
      amounts.put(Measures.named(parts[0]).name(), amount);
    }
  }

  private static Key nextKey(Set<Key> used, String... names) {
    return IntStream.iterate(0, occurrence -> occurrence + 1)
        .mapToObj(occurrence -> new Key(List.of(names), occurrence))
        .filter(key -> !used.contains(key))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the run with each figure's change, and with notes on what could not be compared. */
  public RunResult compare(RunResult run) {
    Set<Key> seen = new HashSet<>();
    List<ScenarioResult> results = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Map<String, List<String>> notComparableByReason = new LinkedHashMap<>();
    for (ScenarioResult scenario : run.scenarios()) {
      Key key =
          nextKey(
              seen,
              scenario.feature(),
              scenario.name(),
              scenario.evidence().rig().map(ScenarioEvidence.RigUsed::name).orElse(""));
      seen.add(key);
      Map<Key, Figure> before = new LinkedHashMap<>(scenarios.getOrDefault(key, Map.of()));
      Optional<String> otherSubjects =
          whySubjectsDiffer(run.provenance().population())
              .or(() -> whyNamedPopulationsDiffer(key, scenario.evidence().namedPopulations()));
      if (otherSubjects.isPresent()
          && scenario.evidence().hasVirtualSubjects()
          && before.keySet().removeIf(BaselineRun::dependsOnSubject)) {
        notComparableByReason
            .computeIfAbsent(otherSubjects.get(), reason -> new ArrayList<>())
            .add("'%s'".formatted(scenario.name()));
        if (before.isEmpty()) {
          results.add(scenario);
          continue;
        }
      }
      List<BaselineChange> changes;
      try {
        changes = changes(scenario, before);
      } catch (InputException wrongUnit) {
        results.add(scenario.withInputError(String.valueOf(wrongUnit.getMessage())));
        continue;
      }
      results.add(scenario.withBaselineChanges(changes));
      if (changes.size() < Math.max(1, before.size())) {
        notes.add(
            before.isEmpty()
                ? "'%s' has no figures in the baseline.".formatted(scenario.name())
                : "'%s' has lost or changed %d of the baseline's figures, which were not compared."
                    .formatted(scenario.name(), before.size() - changes.size()));
      }
    }
    scenarios.keySet().stream()
        .filter(key -> !seen.contains(key))
        .forEach(
            key ->
                notes.add(
                    "'%s' is in the baseline, but did not run.".formatted(key.names().get(1))));
    notComparableByReason.forEach(
        (reason, names) ->
            notes.add(
                "Not comparable, since %s: the virtual subjects' figures in %s."
                    .formatted(reason, String.join(", ", names))));
    if (results.stream().allMatch(scenario -> scenario.baselineChanges().isEmpty())) {
      // A run that shares no figure with its baseline must not pass as free of regressions.
      results.replaceAll(
          scenario ->
              scenario.withInputError(
                  notComparableByReason.isEmpty()
                      ? "No figure of this run is in %s, so nothing was compared. Use a baseline of the same scenarios and cohorts."
                          .formatted(file)
                      : "Nothing was compared with %s, since %s. Make a new baseline, by running without --baseline."
                          .formatted(file, String.join("; ", notComparableByReason.keySet()))));
    }
    return run.withBaselineComparison(results, notes);
  }

  private Optional<String> whySubjectsDiffer(String populationNow) {
    if (subjectModel != Population.SUBJECT_MODEL_VERSION) {
      return Optional.of(
          "the baseline has subject model %d, and this release has %d"
              .formatted(subjectModel, Population.SUBJECT_MODEL_VERSION));
    }
    return population.equals(populationNow)
        ? Optional.empty()
        : Optional.of(
            "the baseline has the population '%s', and this run has '%s'"
                .formatted(population, populationNow));
  }

  private Optional<String> whyNamedPopulationsDiffer(Key scenario, List<String> now) {
    List<String> before = namedPopulations.getOrDefault(scenario, now);
    return before.equals(now)
        ? Optional.empty()
        : Optional.of(
            "the steps named %s in the baseline, and %s in this run"
                .formatted(describe(before), describe(now)));
  }

  private static String describe(List<String> populations) {
    return populations.isEmpty()
        ? "no population"
        : "the population '%s'".formatted(String.join("', then '", populations));
  }

  /** The delays of the link and of the computing are the same whoever the subject is. */
  private static boolean dependsOnSubject(Key figure) {
    return Measures.underlying(figure.names().get(0))
        .filter(measure -> measure.usesWallClock() && measure.parts().isEmpty())
        .isEmpty();
  }

  private List<BaselineChange> changes(ScenarioResult scenario, Map<Key, Figure> before) {
    Set<Key> seen = new HashSet<>();
    List<BaselineChange> changes = new ArrayList<>();
    for (Measurement now : scenario.evidence().measurements()) {
      Key key = nextKey(seen, now.name());
      seen.add(key);
      Figure old = before.get(key);
      if (old != null
          && old.unit().equals(now.unit().symbol())
          && old.subjects() == scenario.evidence().seeds().size()) {
        changes.add(change(now, old.value()));
      }
    }
    return changes;
  }

  private BaselineChange change(Measurement now, double before) {
    Optional<Measure> measure = Measures.underlying(now.name());
    Quantity amount = amounts.get(measure.map(Measure::name).orElse(now.name()));
    double tolerance =
        amount != null
            ? now.unit().fromSi(amount.siAs(now.unit(), "The tolerance of the " + now.name()))
            : share * Math.abs(before)
                + (measure.filter(Measure::usesWallClock).isPresent()
                    ? now.unit().fromSi(WALL_CLOCK_SECONDS)
                    : 0);
    double improvement =
        switch (measure.map(Measure::better).orElse(Measure.Better.NEITHER)) {
          case HIGHER -> now.value() - before;
          case LOWER -> before - now.value();
          case NEITHER ->
              now.limit()
                  .map(limit -> limit.margin(now.value()) - limit.margin(before))
                  .orElseGet(
                      () ->
                          measure.map(known -> nearerIdeal(known, now, before)).orElse(Double.NaN));
        };
    BaselineChange.Kind kind;
    if (Double.isNaN(now.value()) || Double.isNaN(before)) {
      kind =
          !Double.isNaN(before)
              ? BaselineChange.Kind.WORSE
              : Double.isNaN(now.value()) ? BaselineChange.Kind.STEADY : BaselineChange.Kind.BETTER;
    } else if (Math.abs(now.value() - before) <= tolerance) {
      kind = BaselineChange.Kind.STEADY;
    } else {
      kind =
          improvement < -tolerance
              ? BaselineChange.Kind.WORSE
              : improvement > tolerance ? BaselineChange.Kind.BETTER : BaselineChange.Kind.CHANGED;
    }
    return new BaselineChange(now, before, tolerance, kind);
  }

  /** Returns how much nearer its ideal a figure has come; NaN if it has none. */
  private static double nearerIdeal(Measure measure, Measurement now, double before) {
    double ideal =
        now.name().startsWith(Measures.CHANGE)
            ? Double.NaN
            : now.unit().fromSi(measure.idealSiValue().orElse(Double.NaN));
    return Math.abs(before - ideal) - Math.abs(now.value() - ideal);
  }
}
