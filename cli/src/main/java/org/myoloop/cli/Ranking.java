package org.myoloop.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;

/** Estimators' scores, best first, as a table or as JSON. */
final class Ranking {
  private record Entry(Trained trained, Score score, double r2) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(Trained trained, Score score) {
    entries.add(new Entry(trained, score, score.r2()));
    entries.sort(Comparator.comparingDouble(entry -> -entry.r2()));
  }

  List<String> undefined() {
    return entries.stream()
        .filter(entry -> !Double.isFinite(entry.r2()))
        .map(entry -> entry.trained().estimator().name())
        .toList();
  }

  Columns table() {
    Columns table = new Columns();
    table.add("estimator", "R²", "adjusted R²", "NRMSE", "RMSE", "lag");
    for (Entry entry : entries) {
      Score score = entry.score();
      table.add(
          entry.trained().estimator().name(),
          text(score.r2(), Unit.NONE),
          text(score.adjustedR2(), Unit.NONE),
          text(score.nrmse(), Unit.PERCENT),
          text(score.rmse(), entry.trained().target().usualUnit()),
          text(score.lagSeconds(), Unit.MILLISECOND));
    }
    return table;
  }

  private static String text(double siValue, Unit unit) {
    return Double.isFinite(siValue)
        ? (Numbers.significant(unit.fromSi(siValue), 3) + " " + unit.symbol()).strip()
        : "undefined";
  }

  ObjectNode json() {
    ObjectNode root = new ObjectMapper().createObjectNode();
    ArrayNode results = root.putArray("results");
    for (Entry entry : entries) {
      Score score = entry.score();
      Unit unit = entry.trained().target().usualUnit();
      ObjectNode node = results.addObject().put("estimator", entry.trained().estimator().name());
      Subcommand.putNumber(node, "r2", score.r2());
      Subcommand.putNumber(node, "adjustedR2", score.adjustedR2());
      Subcommand.putNumber(node, "nrmse", score.nrmse());
      Subcommand.putNumber(node, "rmse", unit.fromSi(score.rmse()));
      Subcommand.putNumber(node, "relativeMse", score.relativeMse());
      Subcommand.putNumber(node, "crossCorrelation", score.crossCorrelation());
      Subcommand.putNumber(node, "averageAbsoluteError", unit.fromSi(score.averageAbsoluteError()));
      Subcommand.putNumber(node, "greatestError", unit.fromSi(score.greatestError()));
      Subcommand.putNumber(node, "fit", score.fit());
      Subcommand.putNumber(node, "lagSeconds", score.lagSeconds());
      node.put("target", entry.trained().target().name())
          .put("unit", unit.symbol())
          .put("samples", score.samples());
    }
    return root;
  }
}
