package org.myoloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.external.EstimatorRegistry;
import org.myoloop.features.evaluation.Evaluation;
import org.myoloop.features.report.EvaluationReport;
import org.myoloop.features.verdict.FileDigest;
import org.myoloop.features.verdict.RunProvenance;
import org.myoloop.signals.HarnessException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code evaluate} command, which trains estimators on recordings, scores them and ranks them.
 */
@Command(
    name = "evaluate",
    description = "Trains estimators on recordings, scores them on others, and ranks them.",
    footer = {
      "  myoloop evaluate --estimator ols,lasso --train a.csv b.csv --test c.csv",
      "  myoloop evaluate --estimator ols --train a.csv --test b.csv --emg ch1,ch2 --target grip --json",
      "  myoloop evaluate --estimator svr --set low-pass=2Hz --train a.csv --save svr.json",
      "  myoloop evaluate --estimator ols --train a.csv --test b.csv --target torque_flexion,torque_deviation",
      "  myoloop evaluate --estimator lda,knn --train day1 --test 'day2/*.csv' --label-from-name 'C_(\\d+)' --rate 200",
      "  myoloop evaluate --estimator lda --train a.csv --target gesture --leave-out repetition",
      "  myoloop evaluate --model svr.json --test b.csv",
      "  myoloop evaluate --estimator 'ols,exec:python3 mine.py' --train a.edf --test b.edf",
      "  myoloop evaluate --estimates from-matlab.csv --test b.csv"
    })
final class EvaluateCommand extends Subcommand {
  @Option(
      names = "--estimator",
      split = ",",
      paramLabel = "NAME",
      description = "See 'myoloop list estimators'; or exec:COMMAND.")
  List<String> estimators = new ArrayList<>();

  @Option(
      names = "--train",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Recordings to learn from: files, folders or patterns.")
  List<String> trainingPaths = new ArrayList<>();

  @Option(
      names = "--test",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Recordings to score on, likewise.")
  List<String> testPaths = new ArrayList<>();

  @Option(
      names = "--leave-out",
      paramLabel = "PART",
      description =
          "Test on each part of --train in turn: repetition, file, folder, a column, or a pattern for the path such as 'day(\\d+)'.")
  @Nullable String leaveOut;

  @Mixin RecordingOptions recordings;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting, for each estimator that has it.")
  Map<String, String> settings = new HashMap<>();

  @Option(names = "--save", paramLabel = "FILE", description = "Save the trained model as JSON.")
  @Nullable Path saveFile;

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "FILE",
      description = "Score saved models, with no training.")
  List<Path> modelFiles = new ArrayList<>();

  @Option(
      names = "--estimates",
      paramLabel = "FILE",
      description = "Score estimates of the one test that were computed elsewhere.")
  List<Path> estimateFiles = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "A reference hold, recorded with the training.")
  @Nullable Path reference;

  @Option(
      names = "--recalibrate",
      paramLabel = "FILE",
      description = "That hold repeated with the tests, to rescale the EMG.")
  @Nullable Path recalibration;

  @Option(
      names = "--mvc",
      paramLabel = "SIZE",
      description = "The subject's maximum, such as 12Nm, to give the RMSE as a share of it.")
  @Nullable String mvc;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the page goes (default: myoloop-evaluation).")
  @Nullable Path folder;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private final Set<String> warnings = new LinkedHashSet<>();
  private List<Path> trainingFiles = List.of();
  private List<Path> testFiles = List.of();

  @Override
  public Integer call() {
    Instant started = Instant.now();
    trainingFiles = RecordingPaths.expand(trainingPaths, this::note);
    testFiles = RecordingPaths.expand(testPaths, this::note);
    validateOptions();
    RecordingScorer scorer =
        new RecordingScorer(
            new TrialReader(recordings, this::note),
            recordings.choice(),
            testFiles,
            new Settings(settings),
            Optional.ofNullable(reference),
            Optional.ofNullable(recalibration),
            this::note);
    try (EstimatorRegistry registry = new EstimatorRegistry(Estimators.all())) {
      List<Estimator> chosen = estimators.stream().distinct().map(registry::named).toList();
      new Settings(settings).requireSharedBy(chosen);
      List<Evaluation> evaluations = new ArrayList<>();
      modelFiles.forEach(file -> evaluations.add(scorer.scoreSaved(file)));
      chosen.forEach(estimator -> trainAndScore(estimator, scorer).ifPresent(evaluations::add));
      estimateFiles.forEach(file -> evaluations.add(scorer.scoreEstimates(file)));
      return evaluations.isEmpty() ? ExitStatus.PASSED : report(evaluations, started);
    }
  }

  private void note(String warning) {
    if (warnings.add(warning)) {
      warn(warning);
    }
  }

  /** Returns nothing if the estimator is only trained and saved. */
  private Optional<Evaluation> trainAndScore(Estimator estimator, RecordingScorer scorer) {
    List<RecordedTrial> training =
        trainingFiles.stream().map(file -> scorer.reader().forTraining(file, estimator)).toList();
    if (leaveOut != null) {
      return Optional.of(scorer.scoreLeavingOut(leaveOut, estimator, training));
    }
    Trained model = scorer.train(estimator, training);
    if (saveFile != null) {
      ModelFile.write(model, saveFile);
      err().printf("Saved %s.%n", saveFile);
    }
    return testFiles.isEmpty()
        ? Optional.empty()
        : Optional.of(scorer.scoreTrained(model, training));
  }

  private void validateOptions() {
    boolean trains = !estimators.isEmpty();
    if (trains == trainingFiles.isEmpty()
        || (!trains && modelFiles.isEmpty() && estimateFiles.isEmpty())) {
      throw new InputException(
          "Give --estimator with --train, or --model, or --estimates. See 'myoloop evaluate --help'.");
    }
    if (!estimateFiles.isEmpty() && (testFiles.size() != 1 || recalibration != null)) {
      throw new InputException(
          "Estimates are of one recording as it is. Give --test one file, and no --recalibrate.");
    }
    if (leaveOut != null && (!testFiles.isEmpty() || saveFile != null)) {
      throw new InputException(
          "--leave-out tests on parts of --train, with a model for each. Leave out --test and --save.");
    }
    if (testFiles.isEmpty() && ((saveFile == null && leaveOut == null) || !modelFiles.isEmpty())) {
      throw new InputException(
          "There is nothing to score on. Give --test or --leave-out, or --save to train alone.");
    }
    if (!trains && (reference != null || !settings.isEmpty())) {
      throw new InputException(
          "A saved model keeps its own settings and reference. Leave out --set and --reference.");
    }
    if (saveFile != null
        && (estimators.size() != 1
            || !saveFile.toString().toLowerCase(Locale.ROOT).endsWith(".json"))) {
      throw new InputException(
          "--save writes one model, as JSON. Name one estimator, and a file that ends in .json.");
    }
  }

  private int report(List<Evaluation> evaluations, Instant started) {
    EstimatorRanking ranking =
        new EstimatorRanking(evaluations, Optional.ofNullable(mvc).map(Quantity::parse));
    if (json) {
      out().println(ranking.json().toPrettyString());
    } else {
      ranking.print(out());
    }
    evaluations.stream()
        .flatMap(evaluation -> evaluation.notes().stream())
        .distinct()
        .forEach(this::warn);
    List<Evaluation> undefined =
        evaluations.stream().filter(evaluation -> !Double.isFinite(evaluation.headline())).toList();
    undefined.forEach(
        evaluation ->
            note(
                "the score of %s is undefined: its estimate is not a number, or the test target never changes."
                    .formatted(evaluation.name())));
    writePage(ranking.ranked(), started);
    return undefined.isEmpty() ? ExitStatus.PASSED : ExitStatus.INCONCLUSIVE;
  }

  /**
   * Its place is told on standard error, since scripts read the table. A page that nobody asked for
   * may fail to be written.
   */
  private void writePage(List<Evaluation> ranked, Instant started) {
    RunProvenance provenance =
        RunProvenance.here(
            Optional.empty(),
            spec.root().commandLine().getParseResult().originalArgs(),
            List.of(),
            Stream.of(trainingFiles, testFiles, modelFiles, estimateFiles)
                .flatMap(List::stream)
                .distinct()
                .filter(Files::isRegularFile)
                .map(FileDigest::of)
                .toList());
    try {
      Path page =
          new EvaluationReport(ranked, List.copyOf(warnings), provenance, started)
              .write(Objects.requireNonNullElse(folder, Path.of("myoloop-evaluation")));
      err().println("Report: " + page.toAbsolutePath().normalize());
    } catch (HarnessException e) {
      if (folder != null) {
        throw e;
      }
      warn("no page was written. " + e.getMessage());
    }
  }
}
