package org.myoloop.signals.format;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Something that is wrong with one channel of a recording.
 *
 * @param detail its size in words; may be empty
 * @param isSevere whether an estimator cannot fairly be judged on the channel
 */
public record SignalFlaw(Kind kind, String channel, String detail, boolean isSevere) {
  private static final int MAX_LISTED_CHANNELS = 8;

  /** The kinds, each with the warning in which its channels are listed. */
  public enum Kind {
    FLAT("Flat: %s. Check the leads, or leave these out."),
    DUPLICATE("Duplicate: %s. Leave one of each pair out."),
    CLIPPING("Clipping: %s. Lower the gain."),
    SPIKES("Spikes: %s. Check the sensor's wiring, or give the channel a valid range."),
    HUM("Mains hum: %s. Check the electrodes and the ground."),
    GAPS("Gaps: %s. Those under a second are bridged for use."),
    LOW_RATE("The rate is too low for raw EMG, which needs about 1000 Hz: %s.");

    private final String warning;

    Kind(String warning) {
      this.warning = warning;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns one warning for each kind among the flaws, which names its channels. */
  public static List<String> warnings(List<SignalFlaw> flaws) {
    return flaws.stream()
        .collect(Collectors.groupingBy(SignalFlaw::kind, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(ofKind -> ofKind.getKey().warning.formatted(list(ofKind.getValue())))
        .toList();
  }

  private static String list(List<SignalFlaw> flaws) {
    return flaws.stream()
        .limit(MAX_LISTED_CHANNELS)
        .map(
            flaw ->
                flaw.detail.isEmpty()
                    ? flaw.channel
                    : "%s (%s)".formatted(flaw.channel, flaw.detail))
        .collect(
            Collectors.joining(
                ", ",
                "",
                flaws.size() > MAX_LISTED_CHANNELS
                    ? " and %d more".formatted(flaws.size() - MAX_LISTED_CHANNELS)
                    : ""));
  }
}
