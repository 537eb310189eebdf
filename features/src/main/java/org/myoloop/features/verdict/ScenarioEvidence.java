package org.myoloop.features.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.estimators.metrics.ConfusionMatrix;
import org.myoloop.hil.rig.Rig;
import org.myoloop.simulator.steering.SteeringLog;
import org.myoloop.simulator.surface.LimbSection;

/**
 * What one scenario gathered.
 *
 * @param namedPopulations those that its steps named, in place of the run's
 * @param conditions the steps that disturbed the subject or the link
 * @param complete whether a measurement follows the last step that changed anything
 * @param notes anything that a reader should know about the method
 * @param anomalies anything that went wrong with the data, such as lost samples
 * @param files the files that its steps read
 */
public record ScenarioEvidence(
    Optional<String> estimator,
    Optional<RigUsed> rig,
    List<Long> seeds,
    List<String> namedPopulations,
    List<String> conditions,
    List<Measurement> measurements,
    boolean complete,
    Figures figures,
    List<String> notes,
    List<String> anomalies,
    List<FileDigest> files) {

  public static final ScenarioEvidence NONE =
      new ScenarioEvidence(
          Optional.empty(),
          Optional.empty(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          true,
          new Figures(List.of(), List.of(), List.of(), Optional.empty(), Optional.empty()),
          List.of(),
          List.of(),
          List.of());

  /** A rig, as the report names it, and how its device identified itself. */
  public record RigUsed(String name, String kind, String description, String identity) {}

  /** What there is to draw. All but the curves are the first subject's. */
  public record Figures(
      List<TimePlot> plots,
      List<LimbSection> sections,
      List<SweepCurve> curves,
      Optional<ConfusionMatrix> confusion,
      Optional<SteeringLog> steering) {}

  public ScenarioEvidence {
    namedPopulations = List.copyOf(namedPopulations);
    conditions = List.copyOf(conditions);
    measurements = List.copyOf(measurements);
    notes = List.copyOf(notes);
  }

  /** Returns the evidence with each passed criterion that has a caveat made inconclusive. */
  ScenarioEvidence judgedStrictly() {
    List<Measurement> strict =
        measurements.stream()
            .map(
                m ->
                    m.isUnmet()
                        ? m
                        : m.caveats().strictObjection().map(m::inconclusiveBecause).orElse(m))
            .toList();
    return new ScenarioEvidence(
        estimator,
        rig,
        seeds,
        namedPopulations,
        conditions,
        strict,
        complete,
        figures,
        notes,
        anomalies,
        files);
  }

  /** Returns the verdict of the criteria alone. With no criterion it is inconclusive. */
  public Verdict verdict() {
    Verdict ofCriteria = Verdict.ofAll(criteria().map(m -> m.verdict().orElseThrow()).toList());
    return ofCriteria == Verdict.PASSED && !complete ? Verdict.INCONCLUSIVE : ofCriteria;
  }

  /**
   * Returns whether the figures are of virtual subjects. Behind an outside port, only such a
   * subject's limb is drawn.
   */
  public boolean hasVirtualSubjects() {
    return !seeds.isEmpty()
        && (!figures.sections().isEmpty()
            || rig.filter(used -> used.kind().equals(Rig.Kind.OUTSIDE_PORT.label())).isEmpty());
  }

  public Stream<Measurement> criteria() {
    return measurements.stream().filter(m -> m.verdict().isPresent());
  }

  /** Returns a sentence on each thing that keeps the criteria from passing. */
  public List<String> reasons() {
    if (verdict() == Verdict.PASSED || criteria().anyMatch(Measurement::isUnmet)) {
      return criteria().filter(Measurement::isUnmet).map(Measurement::describeFailure).toList();
    }
    return List.of(
        criteria().findAny().isPresent()
            ? "Nothing judges the steps after the last criterion. Move them up, or add a criterion."
            : "The scenario has no criterion. Add one, such as: Then the R² is at least 0.8");
  }
}
