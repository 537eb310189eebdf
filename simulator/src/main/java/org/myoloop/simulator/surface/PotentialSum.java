package org.myoloop.simulator.surface;

import java.util.Arrays;

/** Sums waveforms, each from the tick on which it is added. Not thread-safe. */
final class PotentialSum {
  /**
   * Entering so short a loop costs as much as running it, so this many of one length are added at
   * once.
   */
  private static final int GROUP = 4;

  private final int valuesPerTick;
  private final int lengthStep;

  /** The sums for the current and future samples, with the electrodes interleaved. */
  private float[] volts;

  /**
   * The indices of the waveforms that wait for a group to fill, and how many they are, by length.
   */
  private int[][] waiting = new int[0][];

  private int[] waitingCounts = new int[0];

  PotentialSum(int electrodes) {
    this.valuesPerTick = SurfaceEmg.SAMPLES_PER_TICK * electrodes;
    this.lengthStep = ActionPotentials.PADDING_SAMPLES * electrodes;
    this.volts = new float[valuesPerTick];
  }

  /** Advances one tick, and adds the first {@code count} of these waveforms. */
  void tick(float[][] waveforms, int count) {
    // Shifting the sums, instead of advancing an index, lets the JIT vectorise the additions.
    System.arraycopy(volts, valuesPerTick, volts, 0, volts.length - valuesPerTick);
    for (int i = 0; i < count; i++) {
      int kind = waveforms[i].length / lengthStep;
      if (kind >= waiting.length) {
        makeRoom(kind);
      }
      int[] group = waiting[kind];
      group[waitingCounts[kind]++] = i;
      if (waitingCounts[kind] == GROUP) {
        add(volts, waveforms[group[0]], waveforms[group[1]], waveforms[group[2]], waveforms[i]);
        waitingCounts[kind] = 0;
      }
    }
    for (int kind = 0; kind < waiting.length; kind++) {
      int left = waitingCounts[kind];
      if (left >= 2) {
        add(volts, waveforms[waiting[kind][0]], waveforms[waiting[kind][1]]);
      }
      if (left % 2 == 1) {
        add(volts, waveforms[waiting[kind][left - 1]]);
      }
      waitingCounts[kind] = 0;
    }
  }

  private void makeRoom(int kind) {
    int known = waiting.length;
    waiting = Arrays.copyOf(waiting, kind + 1);
    for (int i = known; i <= kind; i++) {
      waiting[i] = new int[GROUP];
    }
    waitingCounts = Arrays.copyOf(waitingCounts, kind + 1);
    volts = Arrays.copyOf(volts, kind * lengthStep + valuesPerTick);
  }

  private static void add(float[] sums, float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < a.length; i++) {
      sums[i] += (a[i] + b[i]) + (c[i] + d[i]);
    }
  }

  private static void add(float[] sums, float[] a, float[] b) {
    for (int i = 0; i < a.length; i++) {
      sums[i] += a[i] + b[i];
    }
  }

  private static void add(float[] sums, float[] a) {
    for (int i = 0; i < a.length; i++) {
      sums[i] += a[i];
    }
  }

  /** Returns one value of the current tick, in which the electrodes are interleaved. */
  double volts(int index) {
    return volts[index];
  }
}
