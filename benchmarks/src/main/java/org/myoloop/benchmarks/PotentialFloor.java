package org.myoloop.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.SurfaceEmg;

/**
 * The work that a trial cannot do without: adding each spike's potential. It knows every spike
 * beforehand.
 */
final class PotentialFloor {
  private static final int BEST_OF = 3;

  /** Each unit's potential as it first fired, without padding, and how often it fired. */
  private final Map<List<Integer>, float[]> waveforms = new LinkedHashMap<>();

  private final Map<List<Integer>, Integer> spikeCounts = new HashMap<>();

  private final List<float[][]> ticks = new ArrayList<>();
  private final int channels;

  PotentialFloor(Setup setup, Protocol protocol) {
    BodySimulation body = BodySimulation.begin(setup, protocol, 1);
    SurfaceEmg emg =
        new SurfaceEmg(setup, body.pools().stream().map(MotorUnitPool::units).toList());
    channels = setup.layout().channelNames().size();
    while (body.seconds() < protocol.seconds()) {
      Discharges spikes = emg.tickWith(body);
      ticks.add(
          IntStream.range(0, spikes.count())
              .mapToObj(
                  s -> {
                    List<Integer> unit = List.of(spikes.muscle(s), spikes.unit(s));
                    spikeCounts.merge(unit, 1, Integer::sum);
                    return waveforms.computeIfAbsent(
                        unit, any -> unpadded(emg.waveform(spikes, s)));
                  })
              .toArray(float[][]::new));
    }
  }

  private static float[] unpadded(float[] waveform) {
    int length = waveform.length;
    while (length > 0 && waveform[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(waveform, length);
  }

  /** Returns the least time of a bare loop that adds them all. */
  double seconds() {
    int perTick = SurfaceEmg.SAMPLES_PER_TICK * channels;
    float[] sums =
        new float
            [perTick
                + waveforms.values().stream()
                    .mapToInt(waveform -> waveform.length)
                    .max()
                    .orElseThrow()];
    long leastNanos = Long.MAX_VALUE;
    for (int pass = 0; pass < BEST_OF; pass++) {
      long startNanos = System.nanoTime();
      for (float[][] tick : ticks) {
        System.arraycopy(sums, perTick, sums, 0, sums.length - perTick);
        for (float[] waveform : tick) {
          add(sums, waveform);
        }
      }
      leastNanos = Math.min(leastNanos, System.nanoTime() - startNanos);
    }
    return leastNanos / 1e9;
  }

  private static void add(float[] sums, float[] waveform) {
    for (int i = 0; i < waveform.length; i++) {
      sums[i] += waveform[i];
    }
  }

  /**
   * Writes a line for each unit, of its number of spikes and the samples in its potential, for the
   * NumPy peer.
   */
  void writeUnits(Path file) {
    AtomicFile.write(
        file,
        out -> {
          for (Map.Entry<List<Integer>, float[]> unit : waveforms.entrySet()) {
            out.write(
                spikeCounts.get(unit.getKey())
                    + " "
                    + Math.max(1, unit.getValue().length / channels)
                    + "\n");
          }
        });
  }

  int channels() {
    return channels;
  }
}
