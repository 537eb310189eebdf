package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceCommandsTest {
  private static final String FEATURE =
      """
      Feature: f
        @REQ-1
        Scenario: s
          Given a cohort of 4 subjects
          And a wrist on the "simulated" rig
          And the estimator under test trained on "wrist-ramps" for 14 s
          When the subject performs "wrist-ramps" for 14 s
          Then the NRMSE is at most 50 %
      """;

  @TempDir Path folder;

  private Invocation run(String out, Object... options) throws IOException {
    Path feature = Files.writeString(folder.resolve("it's.feature"), FEATURE);
    return Invocation.of(
        Stream.concat(Stream.of("run", feature, "--out", folder.resolve(out)), Stream.of(options))
            .toArray());
  }

  private JsonNode results(String out) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(out).resolve("results.json").toFile());
  }

  @Test
  void aCohortIsTheSameForAnyThreadCountAndItsWorstSubjectReplays() throws IOException {
    run("one", "--threads", 1);
    run("three", "--threads", 3);
    JsonNode figure = results("one").at("/scenarios/0/measurements/0");
    long worst = figure.at("/cohort/worst/0/seed").asLong();
    Invocation.of(
        "run",
        folder.resolve("it's.feature") + ":3",
        "--seed",
        worst,
        "--subjects",
        1,
        "--out",
        folder.resolve("alone"));

    assertThat(results("three").at("/scenarios/0/measurements/0/cohort/values"))
        .hasSize(4)
        .isEqualTo(figure.at("/cohort/values"));
    assertThat(figure.at("/cohort/worst/0/command").asText())
        .contains("it'\\''s.feature:3' --seed " + worst + " --subjects 1");
    assertThat(results("alone").at("/scenarios/0/measurements/0/value"))
        .isEqualTo(figure.get("value"));
    assertThat(results("alone").at("/scenarios/0/notes/0").asText()).contains("not of the 4");
  }

  @Test
  void aRegressionFailsAgainstABaselineThoughItIsWithinItsLimit() throws IOException {
    run("before");
    Path baseline = folder.resolve("before/results.json");
    Invocation worse = run("after", "--baseline", baseline, "--set", "low-pass=2Hz");

    assertThat(worse.status()).isEqualTo(1);
    assertThat(worse.out()).contains("Worse than the baseline: NRMSE went from");
    assertThat(Files.readString(folder.resolve("after/junit.xml"))).contains("<failure");
    assertThat(run("back", "--baseline", folder.resolve("after/results.json")).out())
        .contains("better: s: NRMSE", "1 passed");
    assertThat(
            run(
                    "after",
                    "--baseline",
                    baseline,
                    "--set",
                    "low-pass=2Hz",
                    "--tolerance",
                    "NRMSE=40%")
                .status())
        .isZero();
    assertThat(run("after", "--baseline", baseline, "--seed", 2).err()).contains("Add --seed 1");
    assertThat(run("after", "--baseline", baseline, "--subjects", 1).err())
        .contains("nothing was compared");
  }

  @Test
  void aFeatureFileWithAnotherExtensionIsRejected() throws IOException {
    Path file = Files.writeString(folder.resolve("a.FEATURE"), FEATURE);

    assertThat(Invocation.of("run", file, "--out", folder).err())
        .contains("End its name in .feature");
  }

  @Test
  void aReportedGainThatLeavesItsIdealIsARegression() throws IOException {
    String scenario =
        """
        Feature: f
          Scenario: s
            Given a wrist on the "simulated" rig
            And the "ols" estimator trained on "wrist-ramps" for 14 s
            When the crosstalk is set to %s ×
            And the subject performs "wrist-ramps" for 14 s
            Then the gain is reported
            And the response latency is at most 1 s
        """;
    Path feature = Files.writeString(folder.resolve("gain.feature"), scenario.formatted(1));
    Invocation.of("run", feature, "--out", folder.resolve("before"));
    Files.writeString(feature, scenario.formatted(3));

    Invocation after =
        Invocation.of(
            "run",
            feature,
            "--baseline",
            folder.resolve("before/results.json"),
            "--out",
            folder.resolve("after"));

    assertThat(after.out()).contains("Worse than the baseline: gain went from");
  }

  /** The host's stalls move a rate error too, so only a limit can tell which way is worse. */
  @ParameterizedTest
  @CsvSource({"reported, 0", "between -1 and 1 %, 1"})
  void aRateErrorThatMovesIsARegressionOnlyAgainstALimit(String limit, int status)
      throws IOException {
    String scenario =
        """
        Feature: f
          Scenario: s
            Given the "cyton" driver
            And a virtual clock
            When the device's clock is off by %s %%
            And the device streams for 5 s
            Then the number of invented samples is exactly 0
            And the rate error is %s
        """;
    Path feature =
        Files.writeString(folder.resolve("rate.feature"), scenario.formatted(0.1, limit));
    assertThat(Invocation.of("run", feature, "--out", folder.resolve("before")).status()).isZero();
    Files.writeString(feature, scenario.formatted(0.5, limit));

    Invocation after =
        Invocation.of(
            "run", feature, "--baseline", folder.resolve("before/results.json"), "--out", folder);

    assertThat(after.status()).as(after.out() + after.err()).isEqualTo(status);
    assertThat(after.out()).contains("rate error went from");
  }

  @Test
  void aRerunDoesNotUseARegressedRunAsItsBaseline() throws IOException {
    run("same");
    Object[] worse = {"--baseline", folder.resolve("same/results.json"), "--set", "low-pass=2Hz"};

    assertThat(run("same", worse).status()).isEqualTo(1);
    assertThat(run("same", worse).err()).contains("had itself worsened");
  }

  @Test
  void aRequirementIsNotPassedByAPartOfItsScenarios() throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("two.feature"), FEATURE + FEATURE.substring(FEATURE.indexOf('@')));
    Invocation.of("run", feature + ":3", "--subjects", 1, "--out", folder.resolve("part"));

    assertThat(results("part").at("/requirements/0/status").asText()).isEqualTo("partly run");
    assertThat(results("part").at("/requirements/0/scenariosLeftOut").asInt()).isEqualTo(1);
  }

  @Test
  void aRequirementThatNoScenarioCoversIsListed() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "id;text\r\nREQ-1;\"Is \"\"good\"\"\"\r\n\r\n@SYS-2: Is quick\r\n");

    assertThat(run("out", "--requirements", list, "--subjects", 1).out())
        .contains("No scenario that ran covers SYS-2.");
    assertThat(
            results("out")
                .get("requirements")
                .valueStream()
                .map(r -> r.get("text").asText() + ": " + r.get("status").asText()))
        .containsExactly("Is \"good\": passed", "Is quick: not covered");
  }

  @Test
  @Tag("slow")
  void aKilledSweepResumesAndMatchesAnUninterruptedOne() throws Exception {
    Function<String, Object[]> sweep =
        out ->
            new Object[] {
              "sweep",
              "--vary",
              "hum=0,5mV",
              "--subjects",
              4,
              "--threads",
              1,
              "--criterion",
              "NRMSE<8%",
              "--json",
              "--out",
              folder.resolve(out)
            };
    Path interrupted = Files.createDirectory(folder.resolve("cut"));
    try (ChildProcess first = ChildProcess.myoloop(sweep.apply("cut"))) {
      while (first.process().isAlive()
          && Arrays.stream(Objects.requireNonNull(interrupted.toFile().listFiles()))
              .allMatch(file -> file.length() == 0)) {
        Thread.sleep(10);
      }
      first.process().destroyForcibly();
    }
    Invocation resumed = Invocation.of(sweep.apply("cut"));
    Invocation.of(sweep.apply("whole"));

    assertThat(resumed.err()).contains("Going on from an earlier run");
    assertThat(resumed.json().at("/breakingPoints/0/holdsUpTo/value").asText()).isEqualTo("0");
    assertThat(resumed.json().at("/breakingPoints/0/stopsAt/label").asText()).isEqualTo("5000 µV");
    assertThat(interrupted.resolve("sweep.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/sweep.csv"));
    assertThat(Files.readAllLines(interrupted.resolve("sweep.csv")))
        .hasSize(1 + 4 * 2 * 2)
        .startsWith("estimator,seed,hum_uV,measure,value,unit");
  }

  @Test
  void manyScenariosFitOneScreen() throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("many.feature"),
            "Feature: f\n"
                + "Scenario: s\nGiven a wrist on the \"simulated\" rig\nThen the flexion strength is at most 0 Nm\n"
                    .repeat(20));

    assertThat(Invocation.of("run", feature, "--out", folder).out())
        .contains("20 failed", "more that did not pass")
        .doesNotContain("\u001B")
        .hasLineCount(21);
  }

  @Test
  void colourIsUsedOnlyOnTerminalsThatAllowIt() {
    assertThat(ConsoleCapabilities.of(true, Map.of()).colourVerdict("failed x"))
        .isEqualTo("\u001B[1;31mfailed\u001B[0m x");
    assertThat(
            Stream.of(
                ConsoleCapabilities.of(false, Map.of()),
                ConsoleCapabilities.of(true, Map.of("NO_COLOR", "1")),
                ConsoleCapabilities.of(true, Map.of("TERM", "dumb"))))
        .allMatch(screen -> screen.colourVerdict("failed x").equals("failed x"));
  }

  @Test
  void anUncoveredRequirementIsInconclusiveOnlyUnderStrict() throws IOException {
    Path feature =
        Files.writeString(folder.resolve("tight.feature"), FEATURE.replace("50 %", "9 %"));
    Path list = Files.writeString(folder.resolve("list.csv"), "REQ-1, Accurate\nREQ-2, Quick\n");

    assertThat(Invocation.of("run", feature, "--strict", "--out", folder).status()).isZero();
    assertThat(Invocation.of("run", feature, "--requirements", list, "--out", folder).status())
        .isZero();
    assertThat(
            Invocation.of("run", feature, "--requirements", list, "--strict", "--out", folder)
                .status())
        .isEqualTo(3);
    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("errors=\"1\"", "name=\"REQ-2\"><error");
  }

  @Test
  void scenariosOfOneNameAreToldApartInJunit() throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("twice.feature"), FEATURE + FEATURE.replace("Feature: f", ""));

    Invocation.of("run", feature, "--subjects", 1, "--out", folder);

    assertThat(folder.resolve("junit.xml")).content().contains("name=\"s\"", "name=\"s #2\"");
  }
}
