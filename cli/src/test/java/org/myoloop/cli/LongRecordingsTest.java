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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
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
}
