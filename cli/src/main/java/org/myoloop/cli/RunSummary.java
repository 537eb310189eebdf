package org.myoloop.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.features.verdict.BaselineChange;
import org.myoloop.features.verdict.CohortBreakdown;
import org.myoloop.features.verdict.DisturbanceMatrix;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;

/** Prints a run's results. They fit about one screen, unless {@code verbose} is set. */
record RunSummary(
    RunResult run, boolean verbose, ConsoleCapabilities console, PrintWriter out, PrintWriter err) {
  private static final int MAX_ROWS = 16;
  private static final int MAX_LINES_OF_DETAIL = 14;
  private static final int MAX_FIGURES_IN_A_ROW = 3;
  private static final int MAX_NOTES = 3;

  void print() {
    DisturbanceMatrix matrix = DisturbanceMatrix.of(run.scenarios());
    rows(verbose ? run.scenarios() : matrix.leftOutOf(run.scenarios()))
        .lines()
        .map(console::colourVerdict)
        .forEach(out::println);
    if (!matrix.rows().isEmpty()) {
      MatrixPrinter.print(matrix, out);
    }
    List<String> notes =
        Stream.concat(
                run.notes().stream(),
                run.scenarios().stream()
                    .map(ScenarioResult::evidence)
                    .flatMap(e -> Stream.concat(e.anomalies().stream(), e.notes().stream())))
            .distinct()
            .toList();
    truncate(notes, MAX_NOTES, "notes").forEach(note -> err.println("note: " + note));
    List<String> changes =
        run.scenarios().stream()
            .flatMap(
                s ->
                    s.baselineChanges().stream()
                        .filter(
                            m ->
                                m.kind() == BaselineChange.Kind.BETTER
                                    || m.kind() == BaselineChange.Kind.CHANGED)
                        .map(m -> "%s: %s: %s".formatted(m.kind().label(), s.name(), m.describe())))
            .toList();
    truncate(changes, MAX_NOTES, "figures moved").forEach(out::println);
    if (!run.strict()) {
      controlWarnings().forEach(warning -> err.println("warning: " + warning));
    }
    printNotPassed();
    String uncovered = String.join(", ", run.uncoveredRequirements());
    long compared = run.scenarios().stream().mapToLong(s -> s.baselineChanges().size()).sum();
    out.printf(
        "%n%s. Seed %s.%s%n",
        run.tally(),
        run.seed(),
        compared == 0 ? "" : " " + compared + " figures were held against the baseline.");
    if (!run.describeGuards().isEmpty()) {
      out.println(run.describeGuards());
    }
    if (!uncovered.isEmpty()) {
      out.printf("No scenario that ran covers %s.%n", uncovered);
    }
  }

  /** Guards are known to be loose, so they share one line. */
  private Stream<String> controlWarnings() {
    List<String> ofCriteria =
        run.metByControls().stream()
            .filter(scenario -> !scenario.isGuard())
            .flatMap(
                scenario ->
                    scenario
                        .evidence()
                        .criteria()
                        .filter(criterion -> !criterion.controls().isEmpty())
                        .map(
                            criterion ->
                                "%s: %s: %s"
                                    .formatted(
                                        scenario.name(),
                                        criterion.name(),
                                        criterion.caveats().describeControls())))
            .toList();
    long guards = run.metByControls().stream().filter(ScenarioResult::isGuard).count();
    return Stream.concat(
        truncate(ofCriteria, MAX_NOTES, "limits that a control meets"),
        guards == 0
            ? Stream.empty()
            : Stream.of(
                "%s guards would be met without reading the EMG; see the report."
                    .formatted(guards)));
  }

  /**
   * Returns one row for each scenario if they fit; otherwise one for each estimator or, failing
   * that, each feature.
   */
  private ColumnPrinter rows(List<ScenarioResult> scenarios) {
    ColumnPrinter table = new ColumnPrinter();
    if (verbose || scenarios.size() <= MAX_ROWS) {
      scenarios.forEach(
          scenario -> table.add(scenario.verdict().label(), scenario.name(), figures(scenario)));
      return table;
    }
    Map<String, List<ScenarioResult>> groups =
        groups(scenarios, s -> s.evidence().estimator().orElse(s.feature()));
    if (groups.size() > MAX_ROWS || groups.size() == 1) {
      groups = groups(scenarios, ScenarioResult::feature);
    }
    groups.entrySet().stream()
        .sorted(Comparator.comparing(group -> verdict(group.getValue()) == Verdict.PASSED))
        .limit(MAX_ROWS)
        .forEach(
            group ->
                table.add(
                    verdict(group.getValue()).label(),
                    group.getKey(),
                    RunResult.tally(group.getValue()),
                    groupFigures(group.getValue())));
    return table;
  }

  private static Map<String, List<ScenarioResult>> groups(
      List<ScenarioResult> scenarios, Function<ScenarioResult, String> key) {
    return scenarios.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static Verdict verdict(List<ScenarioResult> scenarios) {
    return Verdict.ofAll(scenarios.stream().map(ScenarioResult::verdict).toList());
  }

  /**
   * Returns the figures to show for a group of one or two scenarios. Two are one scenario on two
   * rigs, and the last is shown because its rig has the serial link.
   */
  private static String groupFigures(List<ScenarioResult> group) {
    ScenarioResult last = group.get(group.size() - 1);
    return group.size() > 2
        ? ""
        : last.evidence().rig().map(rig -> rig.name() + ": ").orElse("") + figures(last);
  }

  /**
   * Returns the first criteria and, if there is room, figures that were only reported, all in their
   * order.
   */
  private static String figures(ScenarioResult scenario) {
    List<Measurement> all = scenario.evidence().measurements();
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparing(i -> all.get(i).verdict().isEmpty()))
        .limit(MAX_FIGURES_IN_A_ROW)
        .sorted()
        .map(i -> all.get(i).name() + " " + all.get(i).text())
        .collect(Collectors.joining(", ", "", all.size() > MAX_FIGURES_IN_A_ROW ? ", …" : ""));
  }

  /**
   * Prints the details of scenarios that did not pass. Those that an error stopped come first, on
   * standard error.
   */
  private void printNotPassed() {
    List<ScenarioResult> notPassed =
        run.scenarios().stream()
            .filter(s -> s.verdict() != Verdict.PASSED)
            .sorted(Comparator.comparing(s -> s.error().isEmpty()))
            .toList();
    int lines = 0;
    int printed = 0;
    for (; printed < notPassed.size() && (verbose || lines < MAX_LINES_OF_DETAIL); printed++) {
      ScenarioResult scenario = notPassed.get(printed);
      PrintWriter stream = scenario.error().isPresent() ? err : out;
      List<String> reasons = new ArrayList<>(scenario.reasons());
      scenario
          .evidence()
          .criteria()
          .filter(Measurement::isUnmet)
          .flatMap(m -> m.worstSubjects().stream().filter(subject -> !subject.meetsLimit()))
          .map(CohortBreakdown.Subject::seed)
          .distinct()
          .limit(MAX_FIGURES_IN_A_ROW)
          .forEach(
              seed -> reasons.add("Replay: " + run.provenance().replayCommand(scenario, seed)));
      stream.println();
      stream.println(
          console.colourVerdict(
              "%s: %s (%s, seed %s)"
                  .formatted(
                      scenario.verdict().label(),
                      scenario.name(),
                      scenario.location(),
                      run.seed())));
      reasons.forEach(reason -> stream.println("  " + reason));
      lines += 2 + reasons.size();
    }
    if (printed < notPassed.size()) {
      out.printf(
          "%nAnd %s more that did not pass; see the report, or use --verbose.%n",
          notPassed.size() - printed);
    }
  }

  private Stream<String> truncate(List<String> lines, int max, String what) {
    return verbose || lines.size() <= max
        ? lines.stream()
        : Stream.concat(
            lines.stream().limit(max),
            Stream.of("And %s more %s; see the report.".formatted(lines.size() - max, what)));
  }
}
