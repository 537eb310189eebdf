package org.myoloop.estimators.labelled;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.myoloop.estimators.Hold;
import org.myoloop.estimators.Labels;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.AlignedChannels;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.LabelSpan;
import org.myoloop.signals.format.RecordingFile;

/** The EMG of a file, with the classes that the subject held. */
public record LabelledRecording(AlignedChannels emg, Labels labels) {
  /** The column of labels where none is named, which is the one that {@code simulate} writes. */
  private static final String DEFAULT_COLUMN = "gesture";

  /** No one holds a gesture for less, so a briefer label is a slip in a cell or two. */
  private static final double MIN_HOLD_SECONDS = 0.02;

  /** No one lets go of a gesture and makes it again in less. */
  private static final double MIN_PAUSE_SECONDS = 0.2;

  /** Reads a file whose target is a column of labels; empty if it has no such column. */
  public static Optional<LabelledRecording> read(
      Path path, ChannelChoice choice, Consumer<String> notes) {
    RecordingFile file =
        RecordingFile.readWithLabels(path, choice.rateHz(), choice.target().orElse(DEFAULT_COLUMN));
    String column =
        choice
            .target()
            .or(
                () ->
                    file.traces().stream()
                        .map(trace -> trace.channel().name())
                        .filter(DEFAULT_COLUMN::equalsIgnoreCase)
                        .findFirst())
            .orElse(DEFAULT_COLUMN);
    List<LabelSpan> spans = file.labelSpans(column, choice, false);
    if (spans.isEmpty()
        || (spans.get(spans.size() - 1).endSeconds() - spans.get(0).startSeconds()) / spans.size()
            < LabelSpan.MIN_MEAN_SECONDS) {
      return Optional.empty();
    }
    file.warnings().forEach(notes);
    AlignedChannels emg = file.alignEmg(choice, notes);
    List<Hold> holds =
        spans.stream()
            .filter(
                span ->
                    !span.label().isEmpty()
                        && span.endSeconds() > 0
                        && span.startSeconds() < emg.seconds())
            .map(
                span ->
                    Hold.of(
                        span.label(),
                        span.startSeconds(),
                        Math.min(span.endSeconds(), emg.seconds())))
            .toList();
    if (holds.isEmpty()) {
      throw new InputException(
          "%s: %s holds no label. Fill it in, or leave the file out.".formatted(path, column));
    }
    return Optional.of(
        new LabelledRecording(emg, Labels.of(joined(withoutStrayLabels(holds, path, notes)))));
  }

  /**
   * A few missing cells must not make two repetitions of one hold, or a model would train on half
   * of its test.
   */
  private static List<Hold> joined(List<Hold> holds) {
    List<Hold> joined = new ArrayList<>();
    for (Hold hold : holds) {
      Hold last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && last.label().equals(hold.label())
          && hold.cueSeconds() - last.toSeconds() < MIN_PAUSE_SECONDS) {
        joined.set(
            joined.size() - 1,
            Hold.of(
                hold.label(),
                Double.isNaN(last.cueSeconds()) ? 0 : last.cueSeconds(),
                hold.toSeconds()));
      } else {
        joined.add(hold);
      }
    }
    return joined;
  }

  private static List<Hold> withoutStrayLabels(
      List<Hold> holds, Path path, Consumer<String> notes) {
    Map<Boolean, List<Hold>> isStray =
        holds.stream()
            .collect(
                Collectors.partitioningBy(
                    hold -> hold.toSeconds() - hold.fromSeconds() < MIN_HOLD_SECONDS));
    isStray
        .getOrDefault(true, List.of())
        .forEach(
            hold ->
                notes.accept(
                    "%s: the label '%s' at %s lasts only a moment, and was left out. Check its spelling."
                        .formatted(
                            path.getFileName(),
                            hold.label(),
                            Unit.SECOND.format(hold.fromSeconds()))));
    return isStray.getOrDefault(false, List.of());
  }

  /** Reads a file that holds one class throughout. */
  public static LabelledRecording readAs(
      String label, Path path, ChannelChoice choice, Consumer<String> notes) {
    RecordingFile file = RecordingFile.read(path, choice.rateHz());
    file.warnings().forEach(notes);
    AlignedChannels emg = file.alignEmg(choice, notes);
    return new LabelledRecording(emg, Labels.of(List.of(Hold.of(label, 0, emg.seconds()))));
  }
}
