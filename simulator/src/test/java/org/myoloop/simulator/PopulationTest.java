package org.myoloop.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.analysis.EmgStatistics;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assessment.SteadyHoldAnalysis;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

class PopulationTest {
  private static final Setup IDEAL = Setup.of(Joint.FOREARM, 5).withPopulation("ideal");

  @TempDir Path folder;

  private static Setup with(Variation variation, double value) {
    return IDEAL.withPopulation(IDEAL.population().with(variation, value));
  }

  private static Recording run(Setup setup, Protocol protocol) {
    return Recording.drain(Simulation.withTruth(setup, protocol, 1));
  }

  private static Map<String, List<Double>> spikeSeconds(Setup setup, Protocol protocol) {
    Map<String, List<Double>> byUnit = new TreeMap<>();
    Simulation simulation = Simulation.of(setup, protocol, 1);
    simulation.listen(
        (seconds, muscle, unit) ->
            byUnit.computeIfAbsent(muscle + " " + unit, name -> new ArrayList<>()).add(seconds));
    Recording.drain(simulation);
    return byUnit;
  }

  private Setup fromFile(String lines) throws IOException {
    return IDEAL.withPopulation(
        Files.writeString(
                folder.resolve("own.toml"), "format_version = 1\n" + lines.replace("; ", "\n"))
            .toString());
  }

  @Test
  void theBuiltInFileGivesEveryParameter() {
    Population people = IDEAL.withPopulation("people").population();

    assertThat(people.traits()).containsOnlyKeys(Trait.values());
    assertThat(people.variations()).containsOnlyKeys(Variation.values());
  }

  @Test
  void toneIsMadeOfDischargesAndHardlyShowsInTheTorque() {
    Protocol rest = Protocols.FOREARM_HOLD.at(0).lasting(3);
    Setup people = IDEAL.withPopulation("people");

    assertThat(spikeSeconds(IDEAL, rest)).isEmpty();
    assertThat(spikeSeconds(people, rest).keySet())
        .anyMatch(unit -> unit.startsWith("BRD"))
        .anyMatch(unit -> unit.startsWith("ECRB"));
    assertThat(StatUtils.mean(run(people, rest).samples("torque_flexion"), 1000, 2000))
        .isCloseTo(0, within(0.2));
  }

  /**
   * Counts the extra discharges of a pair within 5 ms of each other. The band is that of Winges et
   * al. 2008.
   */
  @ParameterizedTest
  @CsvSource({"0, -0.1, 0.1", "14, 0.17, 0.7"})
  void synchronousInputsGiveThePublishedCoincidences(
      double inputsPerSecond, double least, double greatest) {
    Map<String, List<Double>> spikes =
        spikeSeconds(
            with(Variation.SYNCHRONOUS_INPUTS_PER_SECOND, inputsPerSecond),
            Protocols.FOREARM_HOLD.at(0.1).lasting(42));
    double extraPerSecond =
        IntStream.range(0, 40)
            .mapToDouble(
                pair -> {
                  List<Double> first = spikes.get("FCR " + pair);
                  List<Double> second = spikes.get("FCR " + (pair + 40));
                  return (coincidences(first, second, 0)
                          - (coincidences(first, second, 0.03) + coincidences(first, second, -0.03))
                              / 2)
                      / 40;
                })
            .average()
            .orElseThrow();

    assertThat(extraPerSecond).isBetween(least, greatest);
  }

  private static double coincidences(List<Double> first, List<Double> second, double lagSeconds) {
    return first.stream()
        .mapToLong(a -> second.stream().filter(b -> Math.abs(b - a - lagSeconds) < 0.0055).count())
        .sum();
  }

  @Test
  void aLengtheningPotentialLowersTheSpectrumBeyondTheSlowing() {
    Protocol hold = Protocols.FOREARM_HOLD.at(0.7).lasting(20);
    ToDoubleFunction<Setup> fall =
        setup ->
            new SteadyHoldAnalysis(setup, hold, 1, run(setup, hold))
                .change("FCR", EmgStatistics::meanFrequencyHz);

    assertThat(fall.applyAsDouble(with(Variation.FATIGUE_LENGTHENING_MM, 4)))
        .isLessThan(fall.applyAsDouble(IDEAL) - 0.02);
  }

  @Test
  void variedSharesChangeTheMusclesButNotTheEffort() {
    Protocol hold = Protocols.FOREARM_HOLD.at(0.3).lasting(4);
    Recording even = run(IDEAL, hold).slice(3000, 4000);
    Recording varied =
        run(with(Variation.SHARING_SPREAD_BETWEEN_CONTRACTIONS, 0.8), hold).slice(3000, 4000);
    ToDoubleFunction<String> ratio =
        channel -> StatUtils.mean(varied.samples(channel)) / StatUtils.mean(even.samples(channel));

    assertThat(ratio.applyAsDouble("torque_flexion")).isCloseTo(1, within(0.05));
    assertThat(Stream.of("FCR", "FCU", "PL"))
        .anyMatch(muscle -> Math.abs(Math.log(ratio.applyAsDouble("activation_" + muscle))) > 0.2);
  }

  @Test
  void aFileChangesOnlyWhatItNames() throws IOException {
    Setup weaker =
        fromFile("[traits]; strength = { median = 0.5 }; [variation]; hum_microvolts = 12");
    Setup people = IDEAL.withPopulation("people");

    assertThat(weaker.value(Trait.STRENGTH))
        .isCloseTo(people.value(Trait.STRENGTH) / 2, within(1e-12));
    assertThat(weaker.value(Disturbance.HUM)).isCloseTo(12e-6, within(1e-12));
    assertThat(weaker.muscles()).isEqualTo(people.muscles()).isNotEqualTo(IDEAL.muscles());
    assertThat(weaker.population().name())
        .startsWith("own.toml")
        .isNotEqualTo(fromFile("").population().name());
    assertThat(fromFile("based_on = 'ideal'").muscles()).isEqualTo(IDEAL.muscles());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [traits]; strenght = { median = 1 } | Did you mean 'strength'
      [traits]; fat = { median = 90 } | The median fat is 90 mm
      [traits]; fat = { spread = -1 } | The spread of the fat is -1
      [variation]; tone = 5 | The tone is 5
      [variation]; tones = 0 | Did you mean 'tone'
      based_on = 'elderly' | No population is named 'elderly'
      """)
  void aMistakeInAFileIsNamed(String lines, String message) {
    assertThatThrownBy(() -> fromFile(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("own.toml")
        .hasMessageContaining(message);
  }
}
