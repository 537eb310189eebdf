package org.myoloop.signals.format.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Everything that a reader found in one recording file.
 *
 * @param warnings what the reader skipped or had to guess
 * @param skippedNames the names of the columns that hold no series of numbers
 * @param originSeconds the time, on the file's own clock, from which the channels' sample times are
 *     measured; NaN if the file has no clock
 * @param labels by the name of a channel, the labels that its values stand for
 */
public record FileContents(
    Path path,
    List<ChannelData> channels,
    List<String> warnings,
    List<String> skippedNames,
    double originSeconds,
    Map<String, List<String>> labels) {
  public FileContents {
    channels = List.copyOf(channels);
    warnings = List.copyOf(warnings);
    skippedNames = List.copyOf(skippedNames);
    labels = Map.copyOf(labels);
  }
}
