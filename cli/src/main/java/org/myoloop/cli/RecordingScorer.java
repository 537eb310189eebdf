package org.myoloop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.external.PrecomputedEstimator;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.features.evaluation.Evaluation;
import org.myoloop.features.evaluation.TestResult;
import org.myoloop.signals.InputException;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.RecordingFile;

/**
 * Trains estimators on recordings and scores them, for {@code evaluate}.
 *
 * @param reference a reference hold that was recorded with the training
 * @param recalibration that hold, repeated with the tests
 */
record RecordingScorer(
    TrialReader reader,
    ChannelChoice choice,
    List<Path> testFiles,
    Settings settings,
    Optional<Path> reference,
    Optional<Path> recalibration,
    Consumer<String> warn) {
  /** Tests of this many samples take 16 MB, and scoring them whole takes several times that. */
  private static final long MIN_STREAMED_SAMPLES = 1 << 21;

  Trained train(Estimator estimator, List<RecordedTrial> trials) {
    Trained model =
        Trained.on(RecordedTrial.examples(trials), estimator, settings.knownTo(estimator));
    return reference
        .map(hold -> model.normalisedBy(reader.forModel(hold, model).example().inputs()))
        .orElse(model);
  }

  Evaluation scoreTrained(Trained model, List<RecordedTrial> training) {
    return new Evaluation(
        Optional.empty(), List.of(scoreTests(model, test -> warnIfUsedInTraining(test, training))));
  }

  Evaluation scoreSaved(Path file) {
    Trained model = ModelFile.read(file, Estimators.all());
    return new Evaluation(
        Optional.of(file),
        List.of(
            scoreTests(
                model, test -> model.requireUnseen(test.example(), test.file().toString()))));
  }

  /** Tests each part of the training data on a model of the others. */
  Evaluation scoreLeavingOut(String part, Estimator estimator, List<RecordedTrial> training) {
    return new Evaluation(
        Optional.empty(),
        new LeaveOneOut(part, choice)
            .folds(training).stream()
                .map(
                    fold -> {
                      fold.test().forEach(test -> warnIfUsedInTraining(test, fold.training()));
                      Trained tested = recalibrated(train(estimator, fold.training()));
                      return TestResult.of(
                          fold.name(),
                          tested,
                          TrialOutputs.run(tested, RecordedTrial.examples(fold.test())));
                    })
                .toList());
  }

  /** Scores estimates of the one test file that were computed elsewhere. */
  Evaluation scoreEstimates(Path path) {
    Example trial = reader.ofChosenTargets(testFiles.get(0));
    if (trial.truth().channels().size() > 1) {
      throw new InputException("A file of estimates is of one target. Give --target one column.");
    }
    RecordingFile file = RecordingFile.readEstimates(path, trial.inputs().rateHz());
    file.warnings().forEach(warn);
    double[] estimates =
        RecordingFile.read(testFiles.get(0), choice.rateHz()).alignEstimates(file, choice, warn);
    Trained model = PrecomputedEstimator.of(path.toString(), trial, estimates);
    return new Evaluation(
        Optional.empty(),
        List.of(TestResult.of("", model, TrialOutputs.run(model, List.of(trial)))));
  }

  /** Scores the test files, after passing each trial, or each piece of a long one, to the check. */
  private TestResult scoreTests(Trained model, Consumer<RecordedTrial> check) {
    List<LazyTrial> tests = testFiles.stream().map(file -> reader.forModel(file, model)).toList();
    boolean inPieces =
        !model.isOffline()
            && tests.stream().mapToLong(LazyTrial::samples).sum() >= MIN_STREAMED_SAMPLES;
    for (int i = 0; i < tests.size(); i++) {
      for (Example piece : inPieces ? tests.get(i).pieces() : List.of(tests.get(i).example())) {
        check.accept(new RecordedTrial(testFiles.get(i), piece));
      }
    }
    Trained tested = recalibrated(model);
    return TestResult.of(
        "",
        tested,
        inPieces
            ? tests.stream().map(test -> test.runInPieces(tested)).toList()
            : TrialOutputs.run(tested, tests.stream().map(LazyTrial::example).toList()));
  }

  private Trained recalibrated(Trained model) {
    return recalibration
        .map(hold -> model.recalibratedBy(reader.forModel(hold, model).example().inputs()))
        .orElse(model);
  }

  private void warnIfUsedInTraining(RecordedTrial test, List<RecordedTrial> training) {
    if (training.stream().map(RecordedTrial::example).anyMatch(test.example()::repeats)) {
      warn.accept("%s was used for training too, so its score flatters.".formatted(test.file()));
    }
  }
}
