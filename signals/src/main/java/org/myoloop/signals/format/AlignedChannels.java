package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.SizeLimits;

/**
 * Channels of a file on a common time grid. They are interpolated a stretch at a time, so the whole
 * need not fit in memory. Immutable.
 */
public final class AlignedChannels {
  /** Makes something of one piece, which begins at a given time of the whole. */
  public interface PieceConverter<T> {
    T convert(Recording piece, double startSeconds);
  }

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

  public double seconds() {
    return frames / rateHz;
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
  public <T> Iterable<T> pieces(double seconds, PieceConverter<T> converter) {
    long count = Math.max(1, (long) (frames / (seconds * rateHz)));
    LongToIntFunction start = piece -> (int) (piece * frames / count);
    return () ->
        LongStream.range(0, count)
            .mapToObj(
                piece ->
                    converter.convert(
                        slice(start.applyAsInt(piece), start.applyAsInt(piece + 1)),
                        start.applyAsInt(piece) / rateHz))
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
