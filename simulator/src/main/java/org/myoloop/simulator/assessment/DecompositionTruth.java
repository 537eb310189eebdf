package org.myoloop.simulator.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.Simulation;

/**
 * A recording with the discharges of its largest motor units: what a perfect decomposition would
 * find.
 *
 * @param units those with the largest potentials, largest first
 */
public record DecompositionTruth(Recording recording, List<SpikeTrain> units) {
  /**
   * More than decompositions of surface EMG find, and few enough for a table with a column each.
   */
  private static final int MAX_UNITS = 100;

  /**
   * One motor unit's discharges.
   *
   * @param peakToPeakVolts its potential's size on its best channel, at the end of the trial
   * @param frames the nearest sample to each discharge
   */
  public record SpikeTrain(String muscle, int unit, double peakToPeakVolts, List<Integer> frames) {}

  private record UnitName(String muscle, int unit) {}

  /** Runs a simulation from its start to its end. */
  public static DecompositionTruth of(Simulation simulation) {
    Map<UnitName, List<Integer>> spikes = new LinkedHashMap<>();
    double rateHz = simulation.rateHz();
    simulation.listen(
        (seconds, muscle, unit) ->
            spikes
                .computeIfAbsent(new UnitName(muscle, unit), name -> new ArrayList<>())
                .add((int) Math.round(seconds * rateHz)));
    Recording recording = Recording.drain(simulation);
    return new DecompositionTruth(
        recording,
        spikes.entrySet().stream()
            .map(
                each ->
                    new SpikeTrain(
                        each.getKey().muscle(),
                        each.getKey().unit(),
                        simulation.peakToPeakVolts(each.getKey().muscle(), each.getKey().unit()),
                        each.getValue().stream()
                            .filter(frame -> frame < recording.frames())
                            .distinct()
                            .toList()))
            .filter(train -> !train.frames().isEmpty())
            .sorted(Comparator.comparingDouble(SpikeTrain::peakToPeakVolts).reversed())
            .limit(MAX_UNITS)
            .toList());
  }

  /** Returns a unit's potential on a channel, as the mean of the signal after each discharge. */
  double[] spikeTriggeredAverage(SpikeTrain train, int channel, int length) {
    List<Integer> starts =
        train.frames().stream().filter(frame -> frame + length <= recording.frames()).toList();
    double[] mean = new double[length];
    for (int start : starts) {
      for (int i = 0; i < length; i++) {
        mean[i] += recording.get(start + i, channel) / starts.size();
      }
    }
    return mean;
  }
}
