package org.myoloop.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Settings;
import org.myoloop.features.runner.RunContext;
import org.myoloop.features.runner.RunOptions;
import org.myoloop.features.verdict.RunResult;
import org.myoloop.features.verdict.ScenarioResult;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.simulator.setup.Population;

class DriversTest {
  @TempDir Path folder;

  private static RunResult conformance(List<Device> devices) {
    RunContext run =
        new RunContext(
            1,
            Estimators.all(),
            "ols",
            Settings.DEFAULT,
            new RunOptions(
                new RigRegistry(),
                devices,
                true,
                Optional.empty(),
                CaptureDirectory.NONE,
                OptionalInt.empty(),
                Population.DEFAULT));
    return org.myoloop.features.run.ScenarioSuite.at(
            List.of(Path.of(devices.equals(SOUND) ? "drivers" : "drivers/framing.feature")))
        .run(run, Clock.systemUTC(), result -> {});
  }

  private static final List<Device> SOUND = Device.all();

  @Test
  void everyDriverPassesTheConformanceSuite() {
    RunResult run = conformance(SOUND);

    assertThat(run.scenarios())
        .allSatisfy(scenario -> assertThat(scenario.reasons()).as(scenario.name()).isEmpty());
    assertThat(
            run.scenarios().stream()
                .map(scenario -> scenario.evidence().rig().orElseThrow().name()))
        .containsAll(SOUND.stream().map(Device::name).toList());
  }

  @ParameterizedTest
  @EnumSource(NaiveCyton.Bug.class)
  void aPlantedBugFailsIt(NaiveCyton.Bug bug) {
    RunResult run =
        conformance(
            SOUND.stream()
                .map(
                    device -> device.name().equals("cyton") ? NaiveCyton.with(bug, device) : device)
                .toList());
    List<String> failed =
        run.scenarios().stream()
            .filter(scenario -> scenario.verdict() == Verdict.FAILED)
            .map(ScenarioResult::name)
            .toList();

    assertThat(failed)
        .allMatch(name -> name.startsWith("cyton"))
        .contains("cyton recovers when bytes are dropped");
    assertThat(failed.contains("cyton delivers every sample over a sound link"))
        .isEqualTo(bug != NaiveCyton.Bug.NO_RESYNCHRONISATION);
  }

  private ScenarioResult trial(String rig, String... more) {
    return Scenarios.run(
        folder,
        Stream.of(
                Stream.of(
                    "a wrist on the \"%s\" rig".formatted(rig),
                    "the \"ols\" estimator trained on \"wrist-ramps\""),
                Stream.of(more))
            .flatMap(steps -> steps)
            .toArray(String[]::new));
  }

  private ScenarioResult faulty(String rig, String... faults) {
    return trial(
        rig,
        Stream.concat(
                Stream.of(faults),
                Stream.of("the subject performs \"wrist-ramps\"", "the R² is at least 0.85"))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"serial", "cyton", "bitalino", "spikerbox"})
  void aTrialRunsOnEveryDeviceAndSaysHowItBridgedItsLosses(String rig) {
    ScenarioResult result = faulty(rig, "0.02 % of bytes are dropped");

    assertThat(result.reasons()).isEmpty();
    assertThat(result.evidence().anomalies()).anyMatch(note -> note.contains("bridged by holding"));
  }

  @Test
  void digitsLostFromTextShowOnlyAsLostAccuracy() {
    assertThat(faulty("text").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(faulty("text", "0.2 % of bytes are dropped").verdict()).isEqualTo(Verdict.FAILED);
  }

  @Test
  void tooMuchLossOrAnUncertainOneIsInconclusive() {
    assertThat(faulty("serial", "8 % of frames are dropped").error().orElseThrow().message())
        .contains("That is too much");
    assertThat(
            faulty("serial", "8 % of frames are dropped", "a trial may lose 10 % of its samples")
                .verdict())
        .isEqualTo(Verdict.PASSED);
    assertThat(faulty("bitalino", "32 frames are dropped at 5 s").error().orElseThrow().message())
        .contains("uncertain", "32 more");
  }

  @Test
  void aLimitOnLatencyAloneDoesNotOverlookLosses() {
    assertThat(
            trial("serial", "60 % of frames are dropped", "the link latency is at most 1 s")
                .verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aDriverThatGivesUpUnaskedFails() {
    assertThat(
            Scenarios.run(
                    folder,
                    "the \"cyton\" driver",
                    "a virtual clock",
                    "the link stalls for 3 s at 1 s",
                    "the device streams for 9 s",
                    "the number of invented samples is exactly 0")
                .reasons())
        .singleElement()
        .asString()
        .contains("unexpected errors");
  }

  @Test
  void aLateStallFailsALimitOnLatency() {
    assertThat(
            trial(
                    "serial",
                    "the link stalls for 400 ms at 1.6 s",
                    "the end-to-end latency is at most 250 ms")
                .verdict())
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void aDelayThatADeviceCannotShowIsNotPassedOver() {
    assertThat(
            trial(
                    "cyton",
                    "the link is delayed by 300 ms",
                    "the end-to-end latency is at most 250 ms")
                .verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aCaptureIsHeldAgainstTheSamplesThatItShouldGive() throws IOException {
    Files.writeString(
        folder.resolve("a.capture"),
        "myoloop capture 1\ndevice text rate=10Hz\nbaud 9600\n0 < 0a370a380a390a");
    Files.writeString(folder.resolve("right.csv"), "time_s,ch1\n0,7\n0.1,8\n0.2,9");
    Files.writeString(folder.resolve("wrong.csv"), "time_s,ch1\n0,7\n0.1,-8\n0.2,9");
    Function<String, Verdict> verdict =
        given ->
            Scenarios.run(
                    folder,
                    "the capture \"a.capture\"" + given,
                    "the share of samples delivered is exactly 100 %")
                .verdict();

    assertThat(verdict.apply(", which should give \"right.csv\"")).isEqualTo(Verdict.PASSED);
    assertThat(verdict.apply(", which should give \"wrong.csv\"")).isEqualTo(Verdict.FAILED);
    assertThat(verdict.apply("")).isEqualTo(Verdict.FAILED);
  }
}
