package org.myoloop.hil.rig;

import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Plateau;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.wiring.GapFillingAcquisition;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;

/**
 * A trial as a rig delivered it, with any lost samples bridged.
 *
 * @param identity what the device said of itself; empty if there was none
 * @param timingWarnings reasons not to trust the samples' places in time
 * @param ignoredCues whether the subject kept to the protocol's fixed sequence, as an emulator that
 *     stands in for a person does
 * @param remarks what else was amiss, without spoiling it
 * @param notes how it came about, for the report
 */
public record AcquiredTrial(
    Recording recording,
    String identity,
    long filledFrames,
    double longestGapSeconds,
    List<String> timingWarnings,
    boolean ignoredCues,
    List<String> remarks,
    List<String> notes) {
  /** Unless a scenario allows more, a trial may lose this share of its samples. */
  public static final double DEFAULT_LOSS_ALLOWED = 0.05;

  private static final double MAX_GAP_SECONDS = 0.5;

  public AcquiredTrial {
    timingWarnings = List.copyOf(timingWarnings);
    remarks = List.copyOf(remarks);
    notes = List.copyOf(notes);
  }

  public static AcquiredTrial lossless(Recording recording, String identity) {
    return new AcquiredTrial(recording, identity, 0, 0, List.of(), false, List.of(), List.of());
  }

  /** Records a stream for the given time, which may be infinite, and closes it. */
  public static AcquiredTrial of(Acquisition acquisition, double seconds) {
    GapFillingAcquisition bridged = new GapFillingAcquisition(acquisition);
    Recording recording = Timed.record(bridged, seconds);
    return new AcquiredTrial(
        recording,
        bridged.identity(),
        bridged.filledFrames(),
        bridged.longestGapSeconds(),
        bridged.health().doubts(),
        false,
        bridged.notes(),
        List.of());
  }

  /** Returns a trial from samples among which the lost ones are NaN. */
  public static AcquiredTrial bridging(Recording withGaps, String identity) {
    AcquiredTrial trial =
        of(new DirectAcquisition(withGaps.play(), () -> 0), Double.POSITIVE_INFINITY);
    return new AcquiredTrial(
        trial.recording,
        identity,
        trial.filledFrames,
        trial.longestGapSeconds,
        List.of(),
        false,
        List.of(),
        List.of());
  }

  public AcquiredTrial annotated(
      boolean cuesIgnored, List<String> newRemarks, List<String> newNotes) {
    return new AcquiredTrial(
        recording,
        identity,
        filledFrames,
        longestGapSeconds,
        timingWarnings,
        cuesIgnored,
        newRemarks,
        newNotes);
  }

  /** Returns the steady efforts of this trial of a source. */
  public List<Plateau> plateaus(TrialSource source) {
    return (ignoredCues ? source.withFixedCues() : source).plateaus();
  }

  /**
   * Returns this trial of a source with its named classes as the target. Steps of effort serve as
   * classes if it has no others.
   */
  public Example labelled(TrialSource source) {
    Labels labels = (ignoredCues ? source.withFixedCues() : source).labels();
    if (labels.isEmpty()) {
      source.requireClassesOfEffort();
      labels = Labels.ofPlateaus(plateaus(source));
    }
    if (labels.isEmpty()) {
      throw new InputException(
          "The estimator gives named classes, and %s has no labels. Use forearm-gestures or, for a recording, name its column of labels as the target."
              .formatted(source.name()));
    }
    return Example.of(recording, labels);
  }

  public double lostShare() {
    return filledFrames / (double) recording.frames();
  }

  /** Returns a sentence on what was lost and how it was bridged, if anything was. */
  public Optional<String> describeLoss() {
    return filledFrames == 0
        ? Optional.empty()
        : Optional.of(
            "%d of %d samples (%s) were lost, for up to %s at a time, and bridged by holding each channel's last value."
                .formatted(
                    filledFrames,
                    recording.frames(),
                    Unit.PERCENT.format(lostShare()),
                    Unit.MILLISECOND.format(longestGapSeconds)));
  }

  /** Returns this trial, unless its timing is in doubt or too much of it was lost. */
  public AcquiredTrial requireUsable(double lossAllowed) {
    if (!timingWarnings.isEmpty()) {
      throw new RigException(String.join(" ", timingWarnings));
    }
    excessiveLoss(lossAllowed)
        .ifPresent(
            reason -> {
              throw new RigException(reason);
            });
    return this;
  }

  /** Says so if more was lost than this share, or too much at a time. */
  public Optional<String> excessiveLoss(double lossAllowed) {
    if (longestGapSeconds > MAX_GAP_SECONDS) {
      return describeLoss()
          .map(
              loss ->
                  "%s That is too much: a trial may lose %s at a time. Mend the link."
                      .formatted(loss, Unit.MILLISECOND.format(MAX_GAP_SECONDS)));
    }
    return describeLoss()
        .filter(any -> lostShare() > lossAllowed)
        .map(
            loss ->
                "%s That is too much: a trial may lose %s. Mend the link, or allow more with: Given a trial may lose 10 %% of its samples"
                    .formatted(loss, Unit.PERCENT.format(lossAllowed)));
  }
}
