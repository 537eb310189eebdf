package org.myoloop.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.TrialOutputs;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.AlignedChannels;

/** A file's trial, which is read whole only when that is asked for. Not thread-safe. */
final class LazyTrial {
  private static final double PIECE_SECONDS = 60;

  private final AlignedChannels channels;
  private final List<String> targets;
  private final Labels labels;
  private @Nullable Recording whole;

  /** The truth is the labels if there are any, or else the channels that {@code targets} names. */
  LazyTrial(AlignedChannels channels, List<String> targets, Labels labels) {
    this.channels = channels;
    this.targets = targets;
    this.labels = labels;
  }

  /** Counts the samples of all its channels. */
  long samples() {
    return channels.samples();
  }

  Recording recording() {
    if (whole == null) {
      whole = channels.whole();
    }
    return whole;
  }

  /** Returns the same data with the targets under a model's names. */
  LazyTrial withTargets(List<String> names) {
    return names.equals(targets) ? this : new LazyTrial(channels, names, labels);
  }

  Example example() {
    return labels.classes().isEmpty()
        ? Example.of(recording(), targets)
        : Example.of(recording(), labels);
  }

  Iterable<Example> pieces() {
    return channels.pieces(
        PIECE_SECONDS,
        (piece, startSeconds) ->
            labels.classes().isEmpty()
                ? Example.of(piece, targets)
                : Example.of(piece, labels.within(startSeconds, startSeconds + piece.seconds())));
  }

  TrialOutputs runInPieces(Trained model) {
    return TrialOutputs.runInPieces(model, pieces(), labels);
  }
}
