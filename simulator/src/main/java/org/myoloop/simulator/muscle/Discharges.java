package org.myoloop.simulator.muscle;

/** The motor-unit discharges (spikes) of one tick. Reused from tick to tick; not thread-safe. */
public final class Discharges {
  private final int[] muscles;
  private final int[] units;
  private final double[] impulses;
  private final double[] contractionSeconds;
  private int count;

  /** Creates a buffer large enough for every unit to fire at once. */
  public Discharges(int unitCount) {
    muscles = new int[unitCount];
    units = new int[unitCount];
    impulses = new double[unitCount];
    contractionSeconds = new double[unitCount];
  }

  void add(int muscle, int unit, double impulse, double secondsToPeak) {
    muscles[count] = muscle;
    units[count] = unit;
    impulses[count] = impulse;
    contractionSeconds[count] = secondsToPeak;
    count++;
  }

  /** Adds a spike that has no twitch, for the electrodes alone. */
  public void add(int muscle, int unit) {
    muscles[count] = muscle;
    units[count] = unit;
    count++;
  }

  public void clear() {
    count = 0;
  }

  public int count() {
    return count;
  }

  public int muscle(int spike) {
    return muscles[spike];
  }

  public int unit(int spike) {
    return units[spike];
  }

  /** Returns the area under the spike's twitch, in seconds of full activation. */
  double impulse(int spike) {
    return impulses[spike];
  }

  double contractionSeconds(int spike) {
    return contractionSeconds[spike];
  }
}
