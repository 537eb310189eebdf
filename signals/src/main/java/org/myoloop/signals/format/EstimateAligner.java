package org.myoloop.signals.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContents;

/**
 * Puts estimates that were computed elsewhere on the time grid of the recording that they estimate.
 */
final class EstimateAligner {
  private final FileContents recording;
  private final FileContents estimates;

  EstimateAligner(FileContents recording, FileContents estimates) {
    this.recording = recording;
    this.estimates = estimates;
  }

  /** Implements {@link RecordingFile#alignEstimates}. */
  double[] align(ChannelChoice choice, Consumer<String> notes) {
    ChannelSelector selector = new ChannelSelector(recording.path(), recording.channels(), choice);
    ChannelHeading target = selector.target().heading();
    ChannelData estimate = findEstimate(target);
    Unit unit = estimate.heading().unit() == Unit.NONE ? target.unit() : estimate.heading().unit();
    if (unit.dimension() != target.unit().dimension()) {
      throw new InputException(
          "%s: %s is not in the kind of unit that %s is in. Give estimates of that target."
              .formatted(estimates.path(), estimate.heading().name(), target.name()));
    }
    if (unit != estimate.heading().unit()) {
      notes.accept(
          "%s: %s names no unit, and was taken to be in %s."
              .formatted(estimates.path().getFileName(), estimate.heading().name(), unit.symbol()));
    }
    Recording grid = new ChannelAligner(recording).align(choice, note -> {}).whole();
    double startSeconds =
        ChannelAligner.sharedStartSeconds(selector.rolesByChannel().keySet())
            + offsetSeconds(estimate, selector.emg().get(0));
    return Arrays.stream(estimate.holdOnGrid(startSeconds, grid.rateHz(), grid.frames()))
        .map(unit::toSi)
        .toArray();
  }

  /** Returns the offset to add to a sample time of the recording to get that of the estimates. */
  private double offsetSeconds(ChannelData estimate, ChannelData emg) {
    if (Double.isNaN(estimates.originSeconds())) {
      long estimateCount = 1 + Math.round(estimate.endSeconds() * estimate.times().rateHz());
      if (estimateCount != emg.samples()) {
        throw new InputException(
            "%s has no times, and %d estimates for %d samples. Give one for each sample, or add a time_s column."
                .formatted(estimates.path(), estimateCount, emg.samples()));
      }
      return -emg.startSeconds();
    }
    double sameClockOffset =
        (Double.isNaN(recording.originSeconds()) ? 0 : recording.originSeconds())
            - estimates.originSeconds();
    return Math.abs(emg.startSeconds() + sameClockOffset - estimate.startSeconds()) < emg.seconds()
        ? sameClockOffset
        : -estimates.originSeconds() - emg.startSeconds();
  }

  /**
   * Returns the column that holds the estimates. Columns without numbers are candidates too.
   * Otherwise, if a model wrote only NaN beside a column of true values, the true values would be
   * scored as its estimates.
   */
  private ChannelData findEstimate(ChannelHeading target) {
    List<String> allNames =
        Stream.concat(
                estimates.channels().stream().map(data -> data.heading().name()),
                estimates.skippedNames().stream())
            .toList();
    List<String> estimateNames =
        allNames.stream().filter(name -> name.matches("(?i).*(estimat|pred).*")).toList();
    List<String> candidates = estimateNames.isEmpty() ? allNames : estimateNames;
    if (candidates.size() > 1) {
      throw new InputException(
          "%s has %d columns that could hold the estimates of %s. Keep one, or name one alone 'estimate'."
              .formatted(estimates.path(), candidates.size(), target.name()));
    }
    return estimates.channels().stream()
        .filter(data -> data.heading().name().equals(candidates.get(0)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s holds no numbers. Check what wrote it."
                        .formatted(estimates.path(), candidates.get(0))));
  }
}
