package org.myoloop.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.features.verdict.ControlResult;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;

class ControlsTest {
  private static final String WRIST = "a wrist on the \"simulated\" rig";
  private static final String OLS = "the \"ols\" estimator trained on \"wrist-ramps\"";
  private static final String RAMPS = "the subject performs \"wrist-ramps\"";
  private static final String LIGHT_HOLD =
      "the subject performs \"wrist-hold\" at 10 % effort for 5 s";

  @TempDir Path folder;

  private List<ControlResult> controls(String... steps) {
    ScenarioResult result = Scenarios.run(folder, steps);
    assertThat(result.reasons()).isEmpty();
    return result
        .evidence()
        .criteria()
        .flatMap(criterion -> criterion.controls().stream())
        .toList();
  }

  @Test
  void aDemandingLimitOnVariedCuesIsMetByNoControl() {
    assertThat(controls(WRIST, OLS, RAMPS, "the R² is at least 0.9", "the NRMSE is at most 6 %"))
        .isEmpty();
  }

  /** The mean has an R² of zero by definition. */
  @Test
  void theBestConstantIsTheMeanOfTheTruth() {
    ControlResult constant = controls(WRIST, OLS, RAMPS, "the R² is at least -0.01").get(0);

    assertThat(constant.name()).isEqualTo("the best constant");
    assertThat(constant.value()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aFixedSequenceCanBeLearnedByHeart() {
    assertThat(
            controls(
                WRIST, "the cues keep their fixed sequence", OLS, RAMPS, "the R² is at least 0.9"))
        .extracting(ControlResult::name)
        .containsExactly("the training truth, replayed");
  }

  @Test
  void soCanOneThatWasNotTheFirstInTraining() {
    assertThat(
            controls(
                WRIST,
                "the cues keep their fixed sequence",
                "the \"ols\" estimator trained on \"wrist-hold\" for 4 s",
                "the estimator is also trained on \"wrist-ramps\"",
                RAMPS,
                "the R² is at least 0.9"))
        .extracting(ControlResult::name)
        .containsExactly("the training truth, replayed");
  }

  @Test
  void cohortsSweepsAndClassifiersHaveControlsToo() {
    assertThat(
            controls(
                "a cohort of 3 subjects",
                WRIST,
                OLS,
                LIGHT_HOLD,
                "the NRMSE is at most 10 % on average"))
        .isNotEmpty();
    assertThat(
            controls(
                WRIST,
                OLS,
                LIGHT_HOLD + " at each shift from 0 mm to 2 mm in steps of 2 mm",
                "the NRMSE stays under 10 % up to 2 mm"))
        .isNotEmpty();
    assertThat(
            controls(
                WRIST,
                "the \"svm-classes\" estimator trained on \"wrist-steps\" shortened for 20 s",
                "the subject performs \"wrist-steps\" shortened for 8 s",
                "the accuracy is at least 5 %"))
        .isNotEmpty();
  }

  @Test
  void aLimitThatAsksForHarmNeedsNoControl() {
    assertThat(controls(WRIST, OLS, RAMPS, "the NRMSE is above 0.1 %")).isEmpty();
  }

  @Test
  void strictnessMakesAWeakLimitInconclusiveAndSaysWhy() {
    RunResult run =
        Scenarios.runFile(
            folder,
            "Feature: f\nScenario: s\n* "
                + String.join("\n* ", WRIST, OLS, LIGHT_HOLD, "the NRMSE is at most 30 %"));

    assertThat(run.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(run.judgedStrictly().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(run.judgedStrictly().scenarios().get(0).reasons())
        .singleElement()
        .asString()
        .contains("without reading the EMG, by the best constant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recall is at least 80 %", "time to the right class is at most 1.2 s"})
  void strictnessRefusesAPassWhoseTestLacksATrainedClass(String criterion) {
    String feature =
        """
      Feature: f
        Scenario: s
          * a forearm on the "simulated" rig
          * the electrodes are "armband"
          * the "lda" estimator trained on "forearm-gestures" (rest, flexion, extension, close) shortened
          * the subject performs "forearm-gestures" (%s) shortened
          * the %s
      """;
    RunResult partial =
        Scenarios.runFile(folder, feature.formatted("rest, flexion, extension", criterion));
    RunResult whole =
        Scenarios.runFile(folder, feature.formatted("rest, flexion, extension, close", criterion));

    assertThat(partial.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(partial.judgedStrictly().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(partial.judgedStrictly().scenarios().get(0).reasons())
        .singleElement()
        .asString()
        .contains("it lacks close");
    assertThat(whole.judgedStrictly().verdict()).isEqualTo(Verdict.PASSED);
  }
}
