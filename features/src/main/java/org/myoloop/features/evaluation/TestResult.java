package org.myoloop.features.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Hold;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.ConfusionMatrix;
import org.myoloop.estimators.metrics.DecisionTiming;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.estimators.metrics.UnintendedMovement;
import org.myoloop.features.trial.EstimatePlots;
import org.myoloop.features.verdict.TimePlot;
import org.myoloop.signals.Unit;

/**
 * What one trained model scored on one set of test trials.
 *
 * @param heldOut the name of the part of the data that was left out for this test, if one was
 * @param figures for each target; the first of each is the one that ranks estimators
 * @param samples how many were scored
 */
public record TestResult(
    String heldOut,
    Trained model,
    List<List<Figure>> figures,
    int samples,
    Optional<ConfusionMatrix> confusion,
    List<TimePlot> plots,
    List<String> notes) {

  public static TestResult of(String heldOut, Trained model, List<TrialOutputs> trials) {
    List<TimePlot> plots =
        EstimatePlots.of(
            model, trials, heldOut.isEmpty() ? "" : ", with %s left out".formatted(heldOut));
    if (!model.classNames().isEmpty()) {
      ConfusionMatrix confusion = ConfusionMatrix.ofOutputs(model, trials);
      return new TestResult(
          heldOut,
          model,
          List.of(ofClasses(confusion, DecisionTiming.of(model, trials))),
          confusion.counts().stream().flatMap(List::stream).mapToInt(Integer::intValue).sum(),
          Optional.of(confusion),
          plots,
          Stream.concat(confusion.notes(), unscoredClassNotes(confusion, trials)).toList());
    }
    Optional<ConfusionMatrix> confusion =
        model.classes().isEmpty()
            ? Optional.empty()
            : Optional.of(ConfusionMatrix.ofOutputs(model, trials));
    List<Score> scores =
        IntStream.range(0, model.targets().size())
            .mapToObj(k -> TrialOutputs.score(model, k, trials))
            .toList();
    return new TestResult(
        heldOut,
        model,
        IntStream.range(0, model.targets().size())
            .mapToObj(k -> ofQuantity(model, k, trials, scores.get(k), confusion))
            .toList(),
        scores.get(0).samples(),
        confusion,
        plots,
        confusion.stream()
            .map(
                matrix ->
                    "%s was read as a quantity, and cut into %d levels of effort."
                        .formatted(model.target().name(), matrix.classes().size()))
            .toList());
  }

  private static Stream<String> unscoredClassNotes(
      ConfusionMatrix confusion, List<TrialOutputs> trials) {
    return Labels.sorted(
            trials.stream().flatMap(trial -> trial.labels().holds().stream()).map(Hold::label))
        .stream()
        .filter(label -> !confusion.recalls().containsKey(label))
        .map(
            "Class '%s' was not scored, since its holds end before the first decision."::formatted);
  }

  private static List<Figure> ofClasses(ConfusionMatrix confusion, DecisionTiming timing) {
    return List.of(
        new Figure(
            "balancedAccuracy", "balanced accuracy", confusion.balancedAccuracy(), Unit.PERCENT),
        new Figure("accuracy", "accuracy", confusion.accuracy(), Unit.PERCENT),
        new Figure("activeError", "active error", confusion.activeError(), Unit.PERCENT),
        new Figure(
            "falseActivationRate",
            "false activations",
            confusion.falseActivationsAtRest(),
            Unit.PERCENT),
        new Figure("rejectionRate", "rejections", confusion.rejectionRate(), Unit.PERCENT),
        new Figure("instabilityHz", "instability", timing.instabilityHz(), Unit.HERTZ),
        new Figure(
            "timeToRightClassSeconds",
            "time to the right class",
            timing.secondsToRightClass(),
            Unit.MILLISECOND));
  }

  private static List<Figure> ofQuantity(
      Trained model,
      int output,
      List<TrialOutputs> trials,
      Score score,
      Optional<ConfusionMatrix> confusion) {

    List<Figure> figures =
        new ArrayList<>(ofScore(score, model.targets().get(output).displayUnit()));
    if (model.targets().size() > 1) {
      figures.add(
          new Figure(
              "unintendedMovement",
              "unintended",
              UnintendedMovement.of(model, output, trials),
              Unit.PERCENT));
    }
    confusion.ifPresent(
        matrix -> {
          figures.add(new Figure("accuracy", "", matrix.accuracy(), Unit.PERCENT));
          figures.add(
              new Figure(
                  "accuracyWithNeighboursForgiven",
                  "",
                  matrix.accuracyForgivingNeighbours(),
                  Unit.PERCENT));
        });
    return figures;
  }

  private static List<Figure> ofScore(Score score, Unit unit) {
    return List.of(
        new Figure("r2", "R²", score.r2(), Unit.NONE),
        new Figure("adjustedR2", "adjusted R²", score.adjustedR2(), Unit.NONE),
        new Figure("nrmse", "NRMSE", score.nrmse(), Unit.PERCENT),
        new Figure("rmse", "RMSE", score.rmse(), unit),
        new Figure("relativeMse", "", score.relativeMse(), Unit.PERCENT),
        new Figure("crossCorrelation", "", score.crossCorrelation(), Unit.PERCENT),
        new Figure("averageAbsoluteError", "", score.averageAbsoluteError(), unit),
        new Figure("greatestError", "", score.greatestError(), unit),
        new Figure("fit", "", score.fit(), Unit.NONE),
        new Figure("lagSeconds", "lag", score.lagSeconds(), Unit.MILLISECOND));
  }
}
