package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.myoloop.signals.file.Sha256;

class SittingCommandsTest {
  /** In lock-step, a trial does not take its real time. */
  private static final String QUICK = "settings = { pace = \"lock-step\" }";

  private static final String TRAINING =
      "* a wrist on the \"serial\" rig\n* the \"%s\" estimator trained on \"wrist-ramps\" for 8 s\n";
  private static final String TEST =
      "* the subject performs \"wrist-ramps\" for 8 s\n* the R² is at least 0.7\n";

  @TempDir Path folder;

  private Path feature(String... scenarios) throws IOException {
    return Files.writeString(
        folder.resolve("a.feature"),
        IntStream.range(0, scenarios.length)
            .mapToObj(i -> "Scenario: s" + i + "\n" + scenarios[i])
            .collect(Collectors.joining("", "Feature: f\n", "")));
  }

  private static String judging(String estimator) {
    return TRAINING.formatted(estimator) + TEST;
  }

  private Invocation run(Path feature, Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("run", feature, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  private List<Path> files(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.toString().matches(".*sittings.*" + ending)).sorted().toList();
    }
  }

  private JsonNode results() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
  }

  private List<Double> firstFigures() throws IOException {
    return results().findValues("measurements").stream()
        .map(figures -> figures.get(0).get("value").asDouble())
        .toList();
  }

  @Test
  void twoTrialsServeEveryEstimatorAndGiveTheSameFiguresLater() throws IOException {
    Path feature =
        feature(
            judging("ols"),
            judging("lasso")
                + "* the RMSE is at most 200 % of ols's\n* the estimator is saved to \"m.json\"\n",
            "* a wrist on the \"serial\" rig\n* the estimator saved in \"m.json\"\n" + TEST);
    try (EmulatedPerson person = EmulatedPerson.start(folder, QUICK)) {
      Invocation live = run(feature, "--rig", person.rigFile());

      assertThat(live.status()).as(live.err()).isZero();
      assertThat(live.err()).contains("is to perform 2 trials, 16 s in all");
    }
    List<Path> trials = files("csv");
    List<Double> figures = firstFigures();
    assertThat(trials).hasSize(2);
    assertThat(results().get("files").findValuesAsText("sha256"))
        .containsAll(trials.stream().map(Sha256::of).toList());
    assertThat(figures.get(2))
        .as("the saved model is the person's, and not the rehearsal's")
        .isCloseTo(figures.get(1), within(1e-9));

    Path sitting = trials.get(0).getParent();
    assertThat(run(feature, "--sitting", sitting).status()).isZero();
    assertThat(firstFigures()).isEqualTo(figures);
    assertThat(run(feature, "--sitting", sitting, "--seed", 2).err())
        .contains("holds no trial of wrist-ramps with these cues");

    Files.writeString(
        trials.get(1), Files.readString(trials.get(1)).replaceFirst("\n0,", "\n0.0,"));
    assertThat(run(feature, "--sitting", sitting).err())
        .contains("has been changed since it was performed");
  }

  @Test
  void aSittingThatEndedIsUsedAgainOnlyIfItIsNamed() throws IOException {
    Path feature = feature(judging("ols"));
    try (EmulatedPerson person = EmulatedPerson.start(folder, QUICK)) {
      run(feature, "--rig", person.rigFile());
      run(feature, "--rig", person.rigFile());
      assertThat(files("csv")).hasSize(4);

      Invocation repeat =
          run(
              feature,
              "--rig",
              person.rigFile(),
              "--sitting",
              files("csv").get(0).getParent(),
              "--repeat",
              2);

      assertThat(repeat.err())
          .contains("is to perform 1 trial,", "03-wrist-ramps.csv", "the last of 2");
      assertThat(files("csv")).hasSize(5);
      assertThat(folder.resolve("out/results.json"))
          .content()
          .contains("An earlier attempt, 02-wrist-ramps.csv");

      Files.writeString(person.rigFile(), "delay = \"400 ms\"", StandardOpenOption.APPEND);
      assertThat(
              run(feature, "--rig", person.rigFile(), "--sitting", files("csv").get(0).getParent())
                  .err())
          .contains("other devices, channels, delays");
    }
  }

  @Test
  void whatCannotBeDoneIsRefusedBeforeAnyonePerforms() throws IOException {
    try (EmulatedPerson person = EmulatedPerson.start(folder, QUICK)) {
      Invocation wrong =
          run(
              feature(judging("ols"), judging("lasso") + "* the RMSE over MVC is at most 5 %\n"),
              "--rig",
              person.rigFile());

      assertThat(wrong.status()).isEqualTo(2);
      assertThat(wrong.err()).contains("needs a virtual subject");
      assertThat(results().get("scenarios").findValuesAsText("verdict"))
          .containsExactly("inconclusive", "inconclusive");
      assertThat(files("csv")).isEmpty();

      Invocation unattended =
          run(
              feature(
                  TRAINING.formatted("ols").replace("8 s", "9 s") + "* one hour passes\n" + TEST,
                  judging("ols")),
              "--rig",
              person.rigFile());

      assertThat(unattended.status()).isEqualTo(3);
      assertThat(unattended.err())
          .contains("s0 is left out", "no terminal", "is to perform 2 trials");
      assertThat(files("csv")).hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flat=2 | Flat: emg_EDC",
        "clip=1 | Clipping: emg_ECRL",
        "spikes=9 | Spikes: torque_flexion"
      })
  void aBadChannelIsNamedAndNobodyElseIsBlamed(String fault, String named) throws IOException {
    try (EmulatedPerson person = EmulatedPerson.start(folder, QUICK, "--fault", fault)) {
      Invocation run = run(feature(judging("ols"), judging("lasso")), "--rig", person.rigFile());

      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains(named).doesNotContain("did not follow");
      assertThat(files("csv")).as("a spoilt trial is not asked for again").hasSize(1);
    }
  }

  @Test
  void recordMakesOneCuedTrialThatEvaluateReads() throws IOException {
    try (EmulatedPerson person = EmulatedPerson.start(folder, QUICK)) {
      for (String name : List.of("a.csv", "b.csv", "b.csv")) {
        Invocation run =
            Invocation.of(
                "record",
                "--rig",
                person.rigFile(),
                "--protocol",
                "wrist-ramps",
                "--seconds",
                8,
                "--out",
                folder.resolve(name));
        assertThat(run.out()).as(run.err()).contains("8 s of wrist-ramps");
      }
    }

    assertThat(folder.resolve("b.earlier-1.csv")).isNotEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("a.csv")).get(0))
        .startsWith("time_s,emg_ECRL_mV")
        .endsWith("cue_target,cue");
    assertThat(
            Invocation.of(
                    "evaluate",
                    "--estimator",
                    "ols",
                    "--train",
                    folder.resolve("a.csv"),
                    "--test",
                    folder.resolve("b.csv"),
                    "--out",
                    folder,
                    "--json")
                .json()
                .findValue("r2")
                .asDouble())
        .isGreaterThan(0.8);
  }

  @Test
  @Tag("slow")
  void afterAKillInTheSecondTrialTheFirstIsNotAskedForAgain() throws Exception {
    Path feature = feature(judging("ols") + "* the end-to-end latency is at most 2 s\n");
    try (EmulatedPerson person = EmulatedPerson.start(folder, "")) {
      try (ChildProcess killed =
          ChildProcess.myoloop(
              "run", feature, "--rig", person.rigFile(), "--out", folder.resolve("out"))) {
        ChromiumPage.await("the second trial", () -> !files("02-wrist-ramps.csv").isEmpty());
        killed.process().destroyForcibly();
      }
      Invocation resumed = run(feature, "--rig", person.rigFile());

      assertThat(resumed.status()).as(resumed.err()).isZero();
      assertThat(resumed.err()).contains("was interrupted", "is to perform 1 trial,");
      assertThat(files("trial.json"))
          .extracting(path -> path.getFileName().toString().substring(0, 2))
          .containsExactly("01", "03");
      assertThat(results().findValuesAsText("detail"))
          .anyMatch(detail -> detail.contains("timed live"))
          .anyMatch(detail -> detail.contains("timed on the saved trial"));
    }
  }
}
