package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evaluate command and the replay rig on files of gestures, as users save them. */
class LabelledRecordingsTest {
  private static final int RATE_HZ = 200;
  private static final int HOLD_FRAMES = 2 * RATE_HZ;

  @TempDir Path folder;
  private final Random random = new Random(1);

  /** Returns a hold of three channels, of which the one that the class picks is loud. */
  private Stream<String> hold(int number) {
    return Stream.generate(
            () ->
                IntStream.range(0, 3)
                    .mapToObj(
                        c ->
                            Long.toString(
                                Math.round(
                                    random.nextGaussian()
                                        * (number % 4 == c + 1 ? 40 : 3)
                                        * (number > 3 ? 8 : 1))))
                    .collect(Collectors.joining(",")))
        .limit(HOLD_FRAMES);
  }

  private Path write(String name, Stream<String> lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, lines.toList());
  }

  /** Writes two repetitions of each label in one file. */
  private Path withColumn(String name, String header, String... labels) throws IOException {
    return write(
        name,
        Stream.concat(
            Stream.of(header).filter(text -> !text.isEmpty()),
            IntStream.range(0, 2 * labels.length)
                .map(i -> i % labels.length)
                .boxed()
                .flatMap(k -> hold(k).map(row -> row + "," + labels[k]))));
  }

  private void writeDays() throws IOException {
    for (int i = 0; i < 18; i++) {
      write("data/day%d/R_%d_C_%d.csv".formatted(i / 9 + 1, i / 3 % 3, i % 3), hold(i % 3));
    }
  }

  private Invocation evaluate(Object... args) {
    return Invocation.of(
        Stream.concat(
                Stream.of("evaluate", "--rate", RATE_HZ, "--json", "--out", folder.resolve("out")),
                Stream.of(args))
            .toArray());
  }

  private static List<String> classes(JsonNode result) {
    return result.at("/confusion/classes").valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void numberedGesturesAreNotCutIntoLevelsOfEffort() throws IOException {
    String header = "emg_1,emg_2,emg_3,stimulus";
    JsonNode result =
        evaluate(
                "--estimator",
                "svm-classes",
                "--target",
                "stimulus",
                "--train",
                withColumn("a.csv", header, "0", "1", "2", "3", "4", "5", "6", "7"),
                "--test",
                withColumn(
                    "b.csv", header, "0.0", "1.0", "2.0", "3.0", "4.0", "5.0", "6.0", "7.000e+00"))
            .json()
            .at("/results/0");

    assertThat(classes(result)).containsExactly("0", "1", "2", "3", "4", "5", "6", "7");
    assertThat(result.get("accuracy").asDouble()).isGreaterThan(0.9);
  }

  @Test
  void aFileWithNoHeaderIsAllEmgButItsLabelsWhichStayTextOnThePage() throws IOException {
    JsonNode result =
        evaluate(
                "--estimator",
                "lda",
                "--target",
                4,
                "--leave-out",
                "repetition",
                "--train",
                withColumn("a.csv", "", "rest", "<b>fist</b>", "open"))
            .json()
            .at("/results/0");

    assertThat(classes(result)).containsExactly("<b>fist</b>", "open", "rest");
    assertThat(result.get("folds")).hasSize(2);
    assertThat(folder.resolve("out/evaluation.html"))
        .content()
        .contains("&lt;b&gt;fist")
        .doesNotContain("<b>fist");
  }

  @Test
  void foldersAndPatternsAreExpandedAndLabelledByName() throws IOException {
    writeDays();
    write("data/day1/metadata.json", Stream.of("{}"));
    Invocation run =
        evaluate(
            "--estimator",
            "knn",
            "--label-from-name",
            "_C_(\\d+)",
            "--rest",
            0,
            "--train",
            folder.resolve("data/day1"),
            "--test",
            folder + "/data/day2/**/R_[01]*.csv");

    assertThat(run.json().at("/results/0/samples").asInt()).isEqualTo(6 * (HOLD_FRAMES - 39));
    assertThat(run.json().at("/results/0/falseActivationRate").isNumber()).isTrue();
    assertThat(run.err()).contains("metadata.json");
  }

  @ParameterizedTest
  @CsvSource({"repetition, 3", "folder, 2", "file, 18", "day(\\d), 2"})
  void eachPartIsLeftOutInTurn(String part, int folds) throws IOException {
    writeDays();
    Invocation run =
        evaluate(
            "--estimator",
            "lda",
            "--label-from-name",
            "_C_(\\d+)",
            "--train",
            folder.resolve("data"),
            "--leave-out",
            part);

    assertThat(run.json().at("/results/0/folds")).hasSize(folds);
    assertThat(run.json().at("/results/0/samples").asInt()).isEqualTo(18 * (HOLD_FRAMES - 39));
    assertThat(run.err()).doesNotContain("flatters");
  }

  /**
   * The two people make opposite signals for each label, so a model that had seen its test would
   * score far above zero.
   */
  @Test
  void aPersonWhoIsLeftOutDoesNotTrain() throws IOException {
    Path file =
        write(
            "a.csv",
            Stream.of(
                    Stream.of("emg_1,emg_2,emg_3,gesture,person"),
                    hold(1).map(row -> row + ",x,p"),
                    hold(2).map(row -> row + ",y,p"),
                    hold(2).map(row -> row + ",x,q"),
                    hold(1).map(row -> row + ",y,q"))
                .flatMap(rows -> rows));
    JsonNode result =
        evaluate("--estimator", "knn", "--train", file, "--leave-out", "person")
            .json()
            .at("/results/0");

    assertThat(result.get("folds").findValuesAsText("leftOut"))
        .containsExactly("person p", "person q");
    assertThat(result.get("accuracy").asDouble()).isZero();
  }

  @Test
  void aClassThatTrainingLacksAndACopiedFileAreNamed() throws IOException {
    String header = "emg_1,emg_2,emg_3,gesture";
    Path training = withColumn("a.csv", header, "rest", "fist");
    Invocation run =
        evaluate(
            "--estimator",
            "lda",
            "--train",
            training,
            "--test",
            withColumn("b.csv", header, "rest", "Fist"),
            Files.copy(training, folder.resolve("copy.csv")));

    assertThat(run.json().at("/results/0/recall/Fist").asDouble(1)).isZero();
    assertThat(run.err())
        .contains("Class 'Fist' is in the test", "copy.csv was used for training too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--label-from-name C_\\d | with a group",
        "--label-from-name G(\\d) | does not match",
        "--target 1 | not a column of labels",
        "--label-from-name C_(\\d) --rest still | No class for rest",
        "--label-from-name C_(\\d) --steady 3s.. | leaves nothing",
        "--emg 1,2 | --label-from-name"
      })
  void wrongOptionsAreRefusedWithARemedy(String options, String remedy) throws IOException {
    writeDays();
    Invocation run =
        evaluate(
            Stream.concat(
                    Stream.of(
                        "--estimator",
                        "lda",
                        "--train",
                        folder.resolve("data/day1"),
                        "--test",
                        folder.resolve("data/day2")),
                    Stream.of(options.split(" ")))
                .toArray());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(remedy);
  }

  @Test
  void aSavedClassifierIsJudgedOnAReplayedRecording() throws IOException {
    String header = "emg_1,emg_2,emg_3,label";
    evaluate(
        "--estimator",
        "lda",
        "--target",
        "label",
        "--train",
        withColumn("a.csv", header, "0", "1", "2"),
        "--save",
        folder.resolve("lda.json"));
    withColumn("b.csv", header, "0", "1", "2");
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
              Scenario: s
                Given recordings on the "replay" rig
                And the recordings were sampled at 200 Hz
                And the target is "label"
                And the class for rest is "0"
                And the estimator saved in "lda.json"
                When "b.csv" is replayed
                Then the recall is at least 95 %
                And the false activation rate is at most 1 %
                And the response latency is at most 250 ms
            """);
    Invocation run = Invocation.of("run", feature, "--out", folder);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void severalTargetsAreScoredOneByOne() throws IOException {
    for (int trial = 1; trial <= 2; trial++) {
      Invocation.of(
          "simulate",
          "forearm-two-axes",
          "--seconds",
          15,
          "--trial",
          trial,
          "--out",
          folder.resolve(trial + ".csv"));
    }
    Function<String, Invocation> on =
        targets ->
            Invocation.of(
                "evaluate",
                "--estimator",
                "ols",
                "--target",
                targets,
                "--train",
                folder.resolve("1.csv"),
                "--test",
                folder.resolve("2.csv"),
                "--json",
                "--out",
                folder);
    JsonNode both = on.apply("torque_flexion,torque_deviation_Nm").json().get("results");

    assertThat(both.findValuesAsText("target"))
        .containsExactly("torque_flexion", "torque_deviation");
    assertThat(both.at("/1/r2")).isEqualTo(on.apply("torque_deviation").json().at("/results/0/r2"));
    assertThat(both.at("/1").has("unintendedMovement")).isTrue();
  }

  @Test
  void aRestBetweenAllTheGesturesDoesNotMakeRepetitionsOfItsOwn() throws IOException {
    List<String> labels = List.of("rest", "a", "b", "c");
    Path file =
        write(
            "a.csv",
            Stream.concat(
                Stream.of("emg_1,emg_2,emg_3,gesture"),
                Stream.of(0, 1, 0, 2, 0, 3, 0, 1, 0, 2, 0, 3)
                    .flatMap(k -> hold(k).map(row -> row + "," + labels.get(k)))));
    Invocation run = evaluate("--estimator", "lda", "--train", file, "--leave-out", "repetition");

    assertThat(run.json().at("/results/0/folds")).hasSize(2);
    assertThat(run.err()).doesNotContain("Not every part");
  }

  /**
   * The class with one file is untrained when that file is left out, so one recall of three is
   * zero.
   */
  @Test
  void partsOfOneClassEachDoNotOutweighARareClass() throws IOException {
    for (int i = 0; i < 9; i++) {
      int number = i == 0 ? 2 : i % 2;
      write("data/%d_C_%d.csv".formatted(i, number), hold(number));
    }
    Invocation run =
        evaluate(
            "--estimator",
            "knn",
            "--label-from-name",
            "_C_(\\d)",
            "--train",
            folder.resolve("data"),
            "--leave-out",
            "file");

    assertThat(run.json().at("/results/0/balancedAccuracy").asDouble())
        .isCloseTo(2 / 3.0, within(0.02));
  }

  @Test
  void aSecondColumnOfLabelsIsNotTakenForEmg() throws IOException {
    Path file =
        write(
            "a.csv",
            IntStream.range(0, 12)
                .boxed()
                .flatMap(i -> hold(0).map(row -> "%s,%d,%2$d".formatted(row, i % 3))));
    Invocation run =
        evaluate("--estimator", "knn", "--target", 4, "--leave-out", "repetition", "--train", file);

    assertThat(run.json().at("/results/0/accuracy").asDouble()).isLessThan(0.5);
    assertThat(run.err()).contains("column 5 changes as seldom as a label", "--rest");
  }

  @Test
  void aMissingCellDoesNotMakeTwoRepetitionsOfOneHold() throws IOException {
    List<String> lines =
        new ArrayList<>(
            Files.readAllLines(
                    withColumn("a.csv", "emg1,emg2,emg3,gesture", "rest", "open", "close"))
                .subList(0, 1 + 3 * HOLD_FRAMES));
    for (int middle = HOLD_FRAMES / 2; middle < lines.size(); middle += HOLD_FRAMES) {
      lines.set(middle, lines.get(middle).replaceFirst("[a-z]+$", "NA"));
    }

    assertThat(
            evaluate(
                    "--estimator",
                    "lda",
                    "--train",
                    write("a.csv", lines.stream()),
                    "--leave-out",
                    "repetition")
                .err())
        .contains("finds only [repetition 1]");
  }

  @Test
  void classesThatTheTestLacksAreNamed() throws IOException {
    String header = "emg1,emg2,emg3,gesture";

    assertThat(
            evaluate(
                    "--estimator",
                    "lda",
                    "--train",
                    withColumn("a.csv", header, "rest", "open", "close"),
                    "--test",
                    withColumn("b.csv", header, "rest", "open"))
                .err())
        .contains("lacks these trained classes", "close");
  }
}
