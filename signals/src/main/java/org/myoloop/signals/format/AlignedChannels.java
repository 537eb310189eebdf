package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.SizeLimits;

/**
 * Channels of a file on a common time grid. They are interpolated a stretch at a time, so the whole
 * need not fit in memory. Immutable.
 */
public final class AlignedChannels {
  private final Path path;
  private final Map<ChannelData, Role> roles;
  private final double startSeconds;
  private final double rateHz;
  private final int frames;

  AlignedChannels(
      Path path, Map<ChannelData, Role> roles, double startSeconds, double rateHz, int frames) {
    this.path = path;
    this.roles = roles;
    this.startSeconds = startSeconds;
    this.rateHz = rateHz;
    this.frames = frames;
  }

  /** Counts the samples of all channels. */
  public long samples() {
    return (long) frames * roles.size();
  }

  /** Returns all frames, in SI units. */
  public Recording whole() {
    SizeLimits.check(path, 0, 2.0 * samples());
    return slice(0, frames);
  }

  /**
   * Returns all frames in order, in pieces of about this length and no shorter, unless the whole
   * is.
   */
  public <T> Iterator<T> pieces(double seconds, Function<Recording, T> convert) {
    long count = Math.max(1, (long) (frames / (seconds * rateHz)));
    return Stream.iterate(0L, piece -> piece < count, piece -> piece + 1)
        .map(piece -> slice((int) (piece * frames / count), (int) ((piece + 1) * frames / count)))
        .map(convert)
        .iterator();
  }

  private Recording slice(int from, int to) {
    return Recording.of(
        roles.entrySet().stream()
            .map(entry -> ChannelAligner.siChannel(entry.getKey(), entry.getValue(), rateHz))
            .toList(),
        roles.keySet().stream()
            .map(
                data ->
                    ChannelAligner.convertToSi(
                        data, data.interpolateOnGrid(startSeconds, rateHz, from, to)))
            .toList());
  }
}
