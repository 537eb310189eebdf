package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.FileContents;
import org.myoloop.signals.format.model.SizeLimits;

/**
 * Puts the channels of one file on a common time grid, in SI units, to make a {@link Recording}.
 */
final class ChannelAligner {
  /** Interpolating across a longer gap would invent data. */
  private static final double MAX_BRIDGED_GAP_SECONDS = 1;

  private final Path path;
  private final List<ChannelData> channels;

  ChannelAligner(FileContents file) {
    this.path = file.path();
    this.channels = file.channels();
  }

  /** Implements {@link RecordingFile#alignLazily}. */
  AlignedChannels align(ChannelChoice choice, Consumer<String> notes) {
    ChannelSelector selector = select(choice, notes);
    return interpolate(selector.rolesByChannel(), selector.emg(), notes);
  }

  /** Implements {@link RecordingFile#alignEmg}. */
  AlignedChannels alignEmg(ChannelChoice choice, Consumer<String> notes) {
    List<ChannelData> emg = select(choice, notes).emg();
    Map<ChannelData, Role> roles = new LinkedHashMap<>();
    emg.forEach(data -> roles.put(data, Role.EMG));
    return interpolate(roles, emg, notes);
  }

  private ChannelSelector select(ChannelChoice choice, Consumer<String> notes) {
    ChannelSelector selector = new ChannelSelector(path, channels, choice);
    selector
        .passedOver()
        .forEach(
            data ->
                notes.accept(
                    "%s: %s changes as seldom as a label, so it was not taken for EMG. If it is, name the EMG columns."
                        .formatted(path.getFileName(), data.heading().name())));
    return selector;
  }

  /** Implements {@link RecordingFile#alignAll}. */
  Recording alignAll(Consumer<String> notes) {
    Map<ChannelData, Role> roles = new LinkedHashMap<>();
    channels.forEach(data -> roles.put(data, data.heading().role()));
    return interpolate(roles, channels, notes).whole();
  }

  /** Implements {@link RecordingFile#rows}. */
  Recording rows() {
    if (channels.stream().mapToInt(ChannelData::samples).distinct().count() > 1) {
      throw new InputException(
          "%s: its columns differ in length. Use a file that 'record' or 'replay' wrote."
              .formatted(path));
    }
    double rateHz = channels.get(0).times().rateHz();
    return Recording.of(
        channels.stream().map(data -> siChannel(data, data.heading().role(), rateHz)).toList(),
        channels.stream().map(data -> convertToSi(data, data.values())).toList());
  }

  /** Returns the first time at which all of the channels have started. */
  static double sharedStartSeconds(Set<ChannelData> chosen) {
    return chosen.stream().mapToDouble(ChannelData::startSeconds).max().orElseThrow();
  }

  /** Interpolates the chosen channels to the rate of the fastest of {@code rateSources}. */
  private AlignedChannels interpolate(
      Map<ChannelData, Role> chosen, List<ChannelData> rateSources, Consumer<String> notes) {
    double startSeconds = sharedStartSeconds(chosen.keySet());
    double endSeconds =
        chosen.keySet().stream().mapToDouble(ChannelData::endSeconds).min().orElseThrow();
    if (!(endSeconds > startSeconds)) {
      throw new InputException("%s: the chosen channels share no span of time.".formatted(path));
    }
    checkOverlap(chosen.keySet(), endSeconds - startSeconds, notes);
    double rateHz =
        rateSources.stream().mapToDouble(data -> data.times().rateHz()).max().orElseThrow();
    chosen.keySet().forEach(data -> checkGaps(data, notes));
    chosen.forEach(
        (data, role) -> {
          if (role == Role.ANGLE && data.heading().unit() == Unit.NONE) {
            notes.accept(
                "%s: %s names no unit, and was taken to be in radians. If it is in degrees, end its name in _deg."
                    .formatted(path.getFileName(), data.heading().name()));
          }
        });
    double frames = 1 + Math.floor((endSeconds - startSeconds) * rateHz + 0.01);
    SizeLimits.checkFrames(path, frames);
    SizeLimits.checkBuffered(path, frames * chosen.size());
    return new AlignedChannels(path, chosen, startSeconds, rateHz, (int) frames);
  }

  static Channel siChannel(ChannelData data, Role role, double rateHz) {
    return new Channel(data.heading().stem(), role, data.heading().unit().si(), rateHz);
  }

  /** Converts the values in place, and returns them. */
  static double[] convertToSi(ChannelData data, double[] values) {
    Arrays.setAll(values, i -> data.heading().unit().toSi(values[i]));
    return values;
  }

  /** Reports a channel that stops early, since it would otherwise shorten a test silently. */
  private void checkOverlap(Set<ChannelData> chosen, double sharedSeconds, Consumer<String> notes) {
    ChannelData longest = Collections.max(chosen, Comparator.comparingDouble(ChannelData::seconds));
    ChannelData shortest =
        Collections.min(chosen, Comparator.comparingDouble(ChannelData::seconds));
    String message =
        "%s: the channels share only %s of its %s; the shortest is %s."
            .formatted(
                path,
                Unit.SECOND.format(sharedSeconds),
                Unit.SECOND.format(longest.seconds()),
                shortest.heading().name());
    double unsharedSeconds = longest.seconds() - sharedSeconds;
    if (unsharedSeconds > MAX_BRIDGED_GAP_SECONDS && unsharedSeconds > sharedSeconds) {
      throw new InputException(
          message + " Leave that channel out, or cut the file to the shared time.");
    }
    if (unsharedSeconds > MAX_BRIDGED_GAP_SECONDS) {
      notes.accept(message + " The rest is left out.");
    }
  }

  private void checkGaps(ChannelData data, Consumer<String> notes) {
    String longest = Unit.MILLISECOND.format(data.longestGapSeconds());
    if (data.longestGapSeconds() > MAX_BRIDGED_GAP_SECONDS) {
      throw new InputException(
          "%s: %s has a gap of %s, too long to bridge. Split the file at the gap."
              .formatted(path, data.heading().name(), longest));
    }
    if (data.gaps() > 0) {
      notes.accept(
          "%s: %s of %s is missing (gaps: %d, the longest %s) and was bridged by straight lines."
              .formatted(
                  path.getFileName(),
                  Unit.PERCENT.format(data.missingFraction()),
                  data.heading().name(),
                  data.gaps(),
                  longest));
    }
  }
}
