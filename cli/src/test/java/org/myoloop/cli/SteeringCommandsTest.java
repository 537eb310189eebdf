package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringCommandsTest {
  private static final String TRAINING =
      "* a wrist on the \"%s\" rig\n* the \"ols\" estimator trained on \"wrist-ramps\" (submaximal) for 12 s\n";
  private static final String STEERING = "* the subject steers a cursor to 4 targets\n";

  @TempDir Path folder;

  private Invocation run(String steps, Object... options) throws IOException {
    Path feature =
        Files.writeString(folder.resolve("a.feature"), "Feature: f\nScenario: s\n" + steps);
    return Invocation.of(
        Stream.concat(Stream.of("run", feature, "--out", folder), Stream.of(options)).toArray());
  }

  @Test
  void aFaultyLinkSteersAsTheSimulatedRigDoesAndNoControlCould() throws IOException {
    Invocation run =
        run(
            TRAINING.formatted("serial")
                + "* 1 % of frames are dropped\n"
                + STEERING
                + """
        * the completion rate is at least 100 %
        * the throughput is within 30 % of the simulated rig's
        * commands arrive 600 ms late
        """
                + STEERING
                + "* the throughput is at most 80 % of before\n* the throughput is above 0.2 bit/s",
            "--strict");

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(Files.readString(folder.resolve("report.html"))).contains("time against difficulty");
  }

  @Test
  void aLimitThatAStillCursorMeetsIsNoEvidence() throws IOException {
    Invocation run =
        run(
            TRAINING.formatted("simulated") + STEERING + "* the completion time is at most 10 s",
            "--strict");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out() + run.err()).contains("the best constant");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* commands arrive 100 ms late;* the subject performs \"wrist-hold\"|nothing in this trial takes commands",
        "* the electrodes shift 5 mm across the fibres at 40 s;* the subject steers a cursor to 4 targets|Make the change earlier",
        "* the estimator hangs at 40 s;* the subject steers a cursor to 4 targets|after the trial has ended",
        "* the subject performs \"wrist-hold\" for 3 s|was no target test",
        "* the estimator hangs at 5 s;* the end-to-end latency is at most 250 ms|has no latency"
      })
  void whatWouldPassUntestedIsRefused(String steps, String advice) throws IOException {
    Invocation run =
        run(
            TRAINING.formatted("simulated")
                + steps.replace(';', '\n')
                + "\n* the throughput is above 0.1 bit/s");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains(advice);
  }

  @Test
  void lateCommandsCountInTheLatency() throws IOException {
    assertThat(
            run(TRAINING.formatted("simulated")
                    + "* commands arrive 900 ms late\n* the end-to-end latency is at least 900 ms")
                .status())
        .isZero();
  }

  @Test
  @Tag("slow")
  void oneAxisIsNotComparedWithTwo() {
    Invocation sweep =
        Invocation.of(
            "sweep",
            "--estimator",
            "ols,lda",
            "--shortened",
            "--vary",
            "delay=0ms",
            "--steer",
            1,
            "--subjects",
            1,
            "--out",
            folder);

    assertThat(sweep.err()).contains("cannot be compared");
  }

  @Test
  void aSweepOfDelaySteersAndFindsWhereControlBreaksDown() throws IOException {
    JsonNode sweep =
        Invocation.of(
                "sweep",
                "--vary",
                "delay=0,2000ms",
                "--steer",
                4,
                "--subjects",
                1,
                "--cursor",
                "time-out=4s",
                "--criterion",
                "completion rate at least 75 %",
                "--out",
                folder,
                "--json")
            .json();

    assertThat(sweep.at("/breakingPoints/0/stopsAt/value").asDouble()).isEqualTo(2000);
    assertThat(sweep.get("targetTest").asText()).contains("4 targets", "time-out of 4 s");
  }

  @Test
  @Tag("slow")
  void aPersonsTestIsSavedAndIsEvidenceOnlyForTheModelThatTheySteered() throws IOException {
    String steps =
        TRAINING.formatted("serial").replace(" (submaximal)", "")
            + "* the target test has:\n| time-out | 2 s |\n"
            + STEERING
            + "* the completion time is at most 3 s";
    try (EmulatedPerson person =
        EmulatedPerson.start(folder, "settings = { pace = \"lock-step\" }")) {
      assertThat(run(steps, "--rig", person.rigFile()).err()).contains("Add --watch");
      Invocation live = run(steps, "--rig", person.rigFile(), "--watch");
      assertThat(live.status()).as(live.err()).isZero();
    }
    Path saved;
    try (Stream<Path> all = Files.walk(folder)) {
      saved =
          all.filter(path -> path.endsWith("02-target-test.trial.json")).findFirst().orElseThrow();
    }

    assertThat(run(steps, "--sitting", saved.getParent()).status()).isZero();
    assertThat(run(steps.replace("ols", "lasso"), "--sitting", saved.getParent()).err())
        .contains("holds no trial of target-test");
    Files.writeString(
        saved, Files.readString(saved).replaceFirst("(\"commands\" : \\[ )[^,]+", "$19"));
    Invocation stale = run(steps, "--sitting", saved.getParent());
    assertThat(stale.status()).isEqualTo(3);
    assertThat(stale.out() + stale.err()).contains("a model that gave other commands");
  }
}
