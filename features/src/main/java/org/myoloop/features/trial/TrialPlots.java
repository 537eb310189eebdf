package org.myoloop.features.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.myoloop.estimators.Example;
import org.myoloop.features.verdict.TimePlot;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;

/** Chooses the signals of a trial that the report draws. */
public final class TrialPlots {
  private TrialPlots() {}

  /**
   * Returns every EMG channel, the truth with any estimate that was scored and its error, and any
   * assistance.
   */
  public static List<TimePlot> of(Trial trial) {
    Recording recording = trial.signals().recording();
    List<TimePlot> plots = new ArrayList<>(emg(recording));
    plots.addAll(
        trial
            .estimation()
            .filter(TrialEstimates::wasMeasured)
            .flatMap(estimation -> truthAndEstimate(estimation, trial.split().isPresent()))
            .orElseGet(() -> firstMechanical(recording)));
    trial.exoskeleton().map(TrialPlots::handTorque).ifPresent(plots::add);
    return plots;
  }

  /** Channels share a plot if they share a unit. */
  private static List<TimePlot> emg(Recording recording) {
    return recording.channels(Role.EMG).stream()
        .collect(
            Collectors.groupingBy(Channel::displayUnit, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            channels -> {
              Map<String, double[]> curves = new LinkedHashMap<>();
              channels.forEach(
                  channel -> curves.put(channel.name(), recording.samples(channel.name())));
              return TimePlot.of("EMG", channels.get(0), curves).stacked();
            })
        .toList();
  }

  private static List<TimePlot> firstMechanical(Recording recording) {
    return recording.channels().stream()
        .filter(channel -> channel.role() != Role.EMG)
        .limit(1)
        .map(
            channel ->
                TimePlot.of(
                    channel.name(), channel, Map.of("measured", recording.samples(channel.name()))))
        .toList();
  }

  private static TimePlot handTorque(ExoskeletonOutcome exoskeleton) {
    Recording torques = exoskeleton.log().torques();
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put("target", torques.samples(0));
    curves.put("with assistance", torques.samples(1));
    return TimePlot.of("Torque at the hand", torques.channels().get(0), curves);
  }

  private static Optional<List<TimePlot>> truthAndEstimate(
      TrialEstimates estimation, boolean partlyTrained) {
    Example example = estimation.example();
    try {
      return Optional.of(
          EstimatePlots.of(
              estimation.model(),
              List.of(estimation.outputsOf(example)),
              partlyTrained ? ", the trained parts too" : ""));
    } catch (RuntimeException unavailable) {
      // The figures are valid without a plot, as when a board is unplugged just after its test.
      return Optional.empty();
    }
  }
}
