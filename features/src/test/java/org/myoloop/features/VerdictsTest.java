package org.myoloop.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.features.steps.StepCatalogue;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.RecordingOutput;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;

class VerdictsTest {
  private static final String WRIST = "a wrist on the \"simulated\" rig";
  private static final String OLS = "the \"ols\" estimator trained on \"wrist-ramps\"";
  private static final String PERFORMS = "the subject performs \"wrist-ramps\"";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ols, simulated, ''",
    "constant, simulated, R²;NRMSE;end-to-end latency",
    "flipped, simulated, R²;NRMSE;end-to-end latency",
    "nan, simulated, R²;NRMSE;end-to-end latency",
    "delayed, simulated, R²;NRMSE;end-to-end latency",
    "delayed, serial, R²;NRMSE;end-to-end latency"
  })
  void eachPlantedFaultFailsEachKindOfCriterion(String estimator, String rig, String failures) {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST.replace("simulated", rig),
            OLS.replace("ols", estimator),
            PERFORMS,
            "the R2 is at least 0.9",
            "the NRMSE is at most 6 %",
            "the end-to-end latency is at most 250 ms");

    assertThat(result.verdict()).isEqualTo(failures.isEmpty() ? Verdict.PASSED : Verdict.FAILED);
    assertThat(
            result.evidence().measurements().stream()
                .filter(Measurement::failed)
                .map(Measurement::name)
                .collect(Collectors.joining(";")))
        .isEqualTo(failures);
  }

  @Test
  void anEstimatorThatReadsOnWithinItsBlockIsNotScored() {
    ScenarioResult result =
        Scenarios.run(
            folder, WRIST, OLS.replace("ols", "peeking"), PERFORMS, "the R2 is at least 0.5");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.reasons()).anyMatch(reason -> reason.contains("may look ahead"));
  }

  @Test
  void aPlantedDelayIsMeasuredAtItsSize() {
    ToDoubleBiFunction<String, Integer> figure =
        (estimator, index) ->
            Scenarios.run(
                    folder,
                    WRIST,
                    OLS.replace("ols", estimator),
                    PERFORMS,
                    "the response latency is reported",
                    "the lag is reported")
                .evidence()
                .measurements()
                .get(index)
                .value();

    assertThat(figure.applyAsDouble("delayed", 0) - figure.applyAsDouble("ols", 0))
        .isCloseTo(300, within(1.0));
    assertThat(figure.applyAsDouble("delayed", 1) - figure.applyAsDouble("ols", 1))
        .isCloseTo(300, within(3.0));
  }

  @Test
  void aScenarioWithNoCriterionShowsNothing() {
    ScenarioResult result = Scenarios.run(folder, WRIST, OLS, PERFORMS, "the R² is reported");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.reasons()).singleElement().asString().contains("no criterion");
  }

  @Test
  void anEstimatorThatCrashesIsInconclusiveAndNotTheUsersInput() {
    ScenarioResult result =
        Scenarios.run(
            folder, WRIST, OLS.replace("ols", "crashing"), PERFORMS, "the R² is at least 0");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.error().orElseThrow().isInputError()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "the NRMSE is at most 10 | needs a unit of ratio",
        "the NRMSE is at most 10 ms | needs a unit of ratio",
        "the NRSME is at most 10 % | Did you mean 'NRMSE'",
        "the NRMSE is at mots 10 % | The nearest is: Then the NRMSE is at most 10 %",
        "the subjet performs \"wrist-hold\" | The nearest is: When the subject performs \"wrist-ramps\"",
        "the NRMSE is lower than before | has not been measured before",
        "the R² is between 1 and 0 | lower bound first",
        "the kurtosis is at least 3 | steady effort",
        "the subject performs \"elbow-hold\" | is for the elbow",
        "the electrodes shift 300 mm across the fibres | -50 mm to 50 mm",
        "the fatt is set to 3 mm | Did you mean 'fat'",
        "the fat is set to 3 mm at 5 s | cannot change during a trial",
        "a cohort of 3 subjects | Move the cohort"
      })
  void aWrongStepStopsItsScenarioWithDirections(String step, String advice) {
    ScenarioResult result =
        Scenarios.run(folder, WRIST, OLS, PERFORMS, "the R² is at least 0", step);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.error().orElseThrow().isInputError()).isTrue();
    assertThat(result.error().orElseThrow().message()).contains(advice);
  }

  @Test
  void aDisturbanceAfterTheTrialCannotPassOnTheUndisturbedOne() {
    ScenarioResult result =
        Scenarios.run(
            folder, WRIST, OLS, PERFORMS, "the forearm is supinated", "the R² is at least 0");

    assertThat(result.reasons()).singleElement().asString().contains("conditions have changed");
  }

  @Test
  void aCohortIsJudgedByItsWorstSubjectUnlessTheMedianIsAskedFor() {
    List<Measurement> strengths =
        Scenarios.run(
                folder,
                "a cohort of 3 subjects",
                WRIST,
                "the flexion strength is at least 1 Nm",
                "the flexion strength is at least 1 Nm for the median subject",
                "the flexion strength is at most 1 Nm")
            .evidence()
            .measurements();

    assertThat(strengths.stream().map(Measurement::value).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(strengths.get(2).failed()).isTrue();
    assertThat(strengths.get(0).detail()).contains("Worst of 3 subjects: seed");
  }

  @Test
  void aPlantedFaultInTheSubjectFailsItsPhysiology() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST,
            "the strength is set to 20 %",
            "the tracking error is set to 20 %",
            "the subject performs \"wrist-hold\" for 10 s",
            "the flexion strength is between 5.2 and 18.7 N·m",
            "the force variation is between 0.9 and 4.1 %");

    assertThat(result.evidence().measurements()).hasSize(2).allMatch(Measurement::failed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay", "serial"})
  void aScenarioCanNameRecordings(String rig) {
    for (int trial : new int[] {1, 2}) {
      RecordingOutput.write(
          Simulation.of(
              Setup.of(Joint.WRIST, 1), Protocols.WRIST_RAMPS.atDefaultEffort().lasting(16), trial),
          folder.resolve(trial + ".csv"),
          note -> {});
    }
    String setUp = "recordings on the \"%s\" rig".formatted(rig);
    String train = "the \"ols\" estimator trained on \"1.csv\"";

    ScenarioResult fair =
        Scenarios.run(
            folder,
            setUp,
            train,
            "\"2.csv\" is replayed",
            "the R² is at least 0.9",
            "the end-to-end latency is at most 250 ms");
    ScenarioResult leaky =
        Scenarios.run(folder, setUp, train, "\"./1.csv\" is replayed", "the R² is at least 0.9");

    assertThat(fair.reasons()).isEmpty();
    assertThat(leaky.reasons()).singleElement().asString().contains("was trained on 1.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "Scenaro: lost;Then the R² is at least 0.99;Scenario: kept @ line 3 would never run",
        "Scenario: s;given a cohort of 3 subjects @ line 3 would never run",
        "Scenario: s;the strength is set to 20 % @ line 3 would never run",
        "Background;Given a cohort of 3 subjects;Scenario: s @ line 3 would never run",
        "Scenario Outline: s;When fatigue is switched off;Examples:;| fat |;| 9 mm |;Scenario: t @ column 'fat' that nothing uses",
        "Scenario Outline: <x>;When fatigue is switched off;Examples:;| x |;| 1 |;Examples:;x;2;Scenario: t @ line 7 has no rows"
      })
  void whatGherkinWouldSkipIsRefused(String lines, String advice) {
    String text = "Feature: f\n" + lines.replace(';', '\n') + "\nGiven " + WRIST;

    assertThatThrownBy(() -> Scenarios.runFile(folder, text)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "the noise is set to 1 mV at 1 s;the response latency is at most 1 s @ timed change is still to come",
        "the forearm is supinated at 1 s;the flexion strength is at least 1 Nm @ timed change is still to come",
        "the flexion strength is at least 1 Nm;the forearm is supinated @ Nothing judges the steps after",
        "the flexion strength is reported;the flexion strength is at least 90 % of before @ compared with itself",
        "HOLD;the amplitude of \"ECU\" is reported;HOLD;the amplitude of \"FCR\" is higher than before @ has not been measured before",
        "HOLD;the drift in amplitude is at most 1 % @ Hold for 7 s",
        "the crosstalk is set to 500 % at 1 s;HOLD;the crosstalk of \"PL\" is at most 1 % @ the limit is at most 1 %",
        "the fatigue is set to 1000 % at 1 s;the subject performs \"wrist-hold\" at 80 % effort until exhausted;the endurance time is at least 15 s @ the limit is at least 15 s",
        "HOLD;the accuracy is at least 1 % @ gives no classes"
      })
  void nothingPassesOnConditionsOtherThanThoseWritten(String steps, String advice) {
    String all =
        "%s;%s;%s"
            .formatted(
                WRIST, OLS, steps.replace("HOLD", "the subject performs \"wrist-hold\" for 5 s"));

    ScenarioResult result = Scenarios.run(folder, all.split(";", -1));

    assertThat(result.verdict()).isNotEqualTo(Verdict.PASSED);
    assertThat(result.reasons()).singleElement().asString().contains(advice);
  }

  @Test
  void ordinaryProseIsLeftAlone() {
    String text =
        "Feature: f\nWhen the electrode is moved, we want to know\n* the amplifier is ideal\nExamples: sweat, slip.\nScenario: s\nGiven %s\nThen the flexion strength is above 1 Nm";

    assertThat(Scenarios.runFile(folder, text.formatted(WRIST)).verdict())
        .isEqualTo(Verdict.PASSED);
  }

  @Test
  void theResponseIsMeasuredOnTheChosenChannels() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST,
            "the EMG is \"emg_FCR\" and \"emg_ECU\"",
            OLS,
            "the response latency is between 50 and 120 ms");

    assertThat(result.reasons()).isEmpty();
  }

  @Test
  void anEstimatorThatIsDeafToOneDirectionHasNoResponse() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST,
            "the EMG is \"emg_FCR\" and \"emg_FCU\"",
            OLS,
            "the response latency is at most 250 ms");

    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(result.reasons())
        .singleElement()
        .asString()
        .contains("did not clearly follow the EMG in extension");
  }

  @Test
  void anOfflineEstimatorHasAccuracyButNoLatency() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST,
            OLS + " with:",
            "| zero-lag | yes |",
            PERFORMS,
            "the R² is at least 0.8",
            "the end-to-end latency is at most 1 s");

    assertThat(result.reasons()).singleElement().asString().contains("offline and has no latency");
    assertThat(result.evidence().notes()).singleElement().asString().contains("offline");
  }

  @Test
  void aSavedModelScoresAsItDidBeforeSaving() {
    ScenarioResult saving =
        Scenarios.run(
            folder,
            WRIST,
            OLS,
            "the estimator is saved to \"m.json\"",
            PERFORMS,
            "the R² is at least 0.9");
    ScenarioResult loading =
        Scenarios.run(
            folder, WRIST, "the estimator saved in \"m.json\"", PERFORMS, "the R² is at least 0.9");

    assertThat(loading.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(loading.evidence().measurements()).isEqualTo(saving.evidence().measurements());
  }

  @Test
  void recalibratingMendsMuchOfALossOfAmplitude() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            "a cohort of 3 subjects",
            WRIST,
            OLS,
            "the EMG is normalised by a hold of 2 N·m",
            "the electrodes are put back on the next day",
            "the fat is set to 9 mm",
            PERFORMS,
            "the NRMSE is reported",
            "the subject rests for 1 h",
            "the estimator is recalibrated",
            PERFORMS,
            "the NRMSE is lower than before for the median subject");

    assertThat(result.reasons()).isEmpty();
  }

  @Test
  void aClassifierOnMovedElectrodesFailsItsAccuracy() {
    ScenarioResult result =
        Scenarios.run(
            folder,
            WRIST,
            "the \"svm-classes\" estimator trained on \"wrist-steps\" shortened",
            "the electrodes shift 50 mm across the fibres",
            "the subject performs \"wrist-steps\" shortened",
            "the accuracy is at least 80 %",
            "the accuracy with neighbours forgiven is at least 95 %",
            "the RMSE over MVC is at most 5 %");

    assertThat(result.evidence().measurements()).hasSize(3).allMatch(Measurement::failed);
    assertThat(result.evidence().figures().confusion().orElseThrow().classes()).hasSize(19);
  }

  static List<String> examples() {
    return StepCatalogue.examples();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyListedSentenceIsAStep(String example) {
    ScenarioResult result = Scenarios.run(folder, example.split(" ", 2)[1]);

    assertThat(String.join(" ", result.reasons()))
        .doesNotContain("no step reads", "could not be carried out", "No measure", "No setting");
  }

  @Test
  void aSavedModelRefusesItsTrainingDataAsATest() {
    Recording trial =
        Recording.drain(
            Simulation.of(
                Setup.of(Joint.WRIST, 1), Protocols.WRIST_RAMPS.atDefaultEffort().lasting(8), 7));
    ModelFile.write(
        Trained.on(
            List.of(Example.of(trial, "torque_flexion")),
            Estimators.named("ols"),
            Settings.DEFAULT),
        folder.resolve("m.json"));
    RecordingOutput.write(trial.slice(1234, 7500).play(), folder.resolve("cut.csv"), note -> {});

    ScenarioResult result =
        Scenarios.run(
            folder,
            "recordings on the \"replay\" rig",
            "the estimator saved in \"m.json\"",
            "\"cut.csv\" is replayed",
            "the R² is at least 0.5");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.reasons())
        .singleElement()
        .asString()
        .contains("trained on data that is in cut.csv");
  }
}
