package org.myoloop.features.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.myoloop.features.criterion.BreakingPoint;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.statistics.CohortSummary;
import org.myoloop.features.sweep.SweepPlan;
import org.myoloop.features.sweep.SweepResult;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.signals.file.AtomicFile;

/** Writes a sweep's results as HTML, JSON and CSV. */
public record SweepReport(SweepResult sweep, RunProvenance provenance, Instant started) {
  private static final int FORMAT_VERSION = 1;

  /** Writes sweep.html, sweep.json and sweep.csv, and returns the path of the first. */
  public Path write(Path folder) {
    AtomicFile.write(folder.resolve("sweep.csv"), out -> CsvReport.write(sweep, out));
    AtomicFile.write(folder.resolve("sweep.json"), out -> out.write(json() + "\n"));
    Path page = folder.resolve("sweep.html");
    AtomicFile.write(
        page,
        out ->
            HtmlTemplate.write(
                "sweep.html",
                Map.of(
                    "title",
                    "%s on %s"
                            .formatted(
                                String.join(", ", sweep.plan().estimators()),
                                sweep.plan().protocol())
                        + (sweep.plan().steering() == null ? "" : ", steering a cursor"),
                    "seeds",
                    HtmlTemplate.seeds(sweep.seeds()),
                    "conclusions",
                    sweep.conclusions(),
                    "charts",
                    sweep.curves().stream()
                        .map(curve -> ChartData.curve(curve).toString())
                        .toList(),
                    "record",
                    HtmlTemplate.provenanceRows(
                        provenance, started, HtmlTemplate.seeds(sweep.seeds()))),
                out));
    return page;
  }

  public String json() {
    ObjectNode root =
        JsonReport.header(FORMAT_VERSION, provenance, started, sweep.seeds().get(0))
            .put("subjects", sweep.seeds().size())
            .put("protocol", sweep.plan().protocol());
    SweepPlan.Steering steering = sweep.plan().steering();
    if (steering != null) {
      root.put("targetTest", steering.test().describe());
    }
    ArrayNode results = root.putArray("results");
    ArrayNode breakingPoints = root.putArray("breakingPoints");
    for (SweepResult.Line line : sweep.lines()) {
      for (String measure : sweep.plan().measures()) {
        List<CohortReadings> cohorts = sweep.along(line, measure);
        for (int level = 0; level < cohorts.size(); level++) {
          ObjectNode node =
              putPoint(results.addObject(), line, level)
                  .put("measure", measure)
                  .put("unit", cohorts.get(level).unit().symbol());
          fill(node, CohortSummary.of(cohorts.get(level).values()));
        }
      }
      sweep
          .breakingPoint(line)
          .ifPresent(
              point ->
                  fill(breakingPoints.addObject().put("estimator", line.estimator()), line, point));
    }
    return root.toPrettyString();
  }

  private ObjectNode putPoint(ObjectNode node, SweepResult.Line line, int level) {
    putLevels(node.put("estimator", line.estimator()).putObject("at"), line.firstPoint() + level);
    return node;
  }

  private ObjectNode putLevels(ObjectNode node, int pointIndex) {
    List<SweepAxis> grid = sweep.plan().grid();
    List<SweepAxis.Level> point = sweep.plan().points().get(pointIndex);
    IntStream.range(0, grid.size())
        .forEach(i -> fill(node.putObject(grid.get(i).name()), grid.get(i), point.get(i)));
    return node;
  }

  private static void fill(ObjectNode node, SweepAxis axis, SweepAxis.Level level) {
    JsonReport.putNumber(
        node.put("label", level.label()).put("unit", axis.unit().symbol()),
        "value",
        level.position());
  }

  private static void fill(ObjectNode node, CohortSummary summary) {
    JsonReport.putNumber(node, "mean", summary.mean());
    JsonReport.fill(node.putObject("interval"), summary.interval());
    JsonReport.putNumber(node, "median", summary.median());
    JsonReport.fill(node.putObject("band"), summary.band());
    JsonReport.fill(node.putObject("range"), summary.range());
  }

  private void fill(ObjectNode node, SweepResult.Line line, BreakingPoint point) {
    putLevels(node.put("axis", sweep.axis().name()).putObject("others"), line.firstPoint())
        .remove(sweep.axis().name());
    node.putNull("holdsUpTo").putNull("stopsAt").put("verdictThere", point.verdictAtStop().label());
    point.holdsUpTo().ifPresent(level -> fill(node.putObject("holdsUpTo"), sweep.axis(), level));
    point.stopsAt().ifPresent(level -> fill(node.putObject("stopsAt"), sweep.axis(), level));
  }
}
