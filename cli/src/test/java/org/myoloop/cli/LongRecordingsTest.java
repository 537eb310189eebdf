package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.features.evaluation.TestResult;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.RecordingFile;

class LongRecordingsTest {
  @TempDir Path folder;

  private static List<String> inSmallHeap(Object... args) throws IOException {
    return ChildProcess.output(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-Xmx64m",
                    "-XX:FreqInlineSize=60",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Myoloop.class.getName()),
                Arrays.stream(args))
            .toArray());
  }

  /** Five minutes take 36 MB as doubles, so a second copy would not fit. */
  @Test
  void aRecordingIsWrittenConvertedAndScoredWithoutBeingHeld() throws IOException {
    Path train = folder.resolve("train.csv");
    Path model = folder.resolve("model.json");
    Path edf = folder.resolve("long.edf");
    Path csv = folder.resolve("long.csv");
    Invocation.of("simulate", "wrist-ramps", "--seconds", 8, "--out", train);
    Invocation.of("evaluate", "--estimator", "ols", "--train", train, "--save", model);

    inSmallHeap("simulate", "wrist-ramps", "--seconds", 300, "--trial", 2, "--out", edf);
    inSmallHeap("convert", edf, csv);
    JsonNode streamed =
        new ObjectMapper()
            .readTree(
                String.join(
                    "",
                    inSmallHeap(
                        "evaluate", "--model", model, "--test", csv, "--json", "--out", folder)))
            .at("/results/0");

    Trained saved = ModelFile.read(model, Estimators.all());
    Recording whole =
        RecordingFile.read(csv, OptionalDouble.empty())
            .align(
                new ChannelChoice(
                    List.of(), Optional.empty(), Optional.empty(), OptionalDouble.empty()),
                note -> {});
    Score inMemory = Score.of(saved, List.of(Example.of(whole, saved.target().name())));
    assertThat(streamed.get("samples").asInt()).isEqualTo(299_500);
    assertThat(streamed.get("r2").asDouble()).isCloseTo(inMemory.r2(), within(1e-12));
    assertThat(streamed.get("greatestError").asDouble())
        .isCloseTo(inMemory.greatestError(), within(1e-9));

    Invocation.of("evaluate", "--estimator", "ols", "--train", edf, "--save", model);
    assertThat(Invocation.of("evaluate", "--model", model, "--test", edf).err())
        .contains("was trained on data that is in");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lda|forearm-gestures|gesture",
        "svm-classes|wrist-ramps|torque_flexion",
        "ols|forearm-gestures|torque_flexion,torque_deviation"
      })
  void piecesScoreAsTheWholeDoes(String estimator, String protocol, String target) {
    Path file = folder.resolve("trial.csv");
    Invocation.of("simulate", protocol, "--seconds", 121, "--rate", "500Hz", "--out", file);
    RecordingOptions options = new RecordingOptions();
    options.target = target;
    TrialReader reader = new TrialReader(options, note -> {});
    Example whole = reader.forTraining(file, Estimators.named(estimator)).example();
    Trained model =
        Trained.on(
            List.of(whole.slice(0, whole.inputs().frames() / 2)),
            Estimators.named(estimator),
            Settings.DEFAULT);
    LazyTrial trial = reader.forModel(file, model);

    TestResult inPieces = TestResult.of("", model, List.of(trial.runInPieces(model)));

    assertThat(trial.pieces()).hasSizeGreaterThan(1);
    assertThat(inPieces)
        .isEqualTo(TestResult.of("", model, TrialOutputs.run(model, List.of(whole))));
  }
}
