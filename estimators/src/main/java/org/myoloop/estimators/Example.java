package org.myoloop.estimators;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;

/**
 * One trial, split into an estimator's inputs and the true values of its target.
 *
 * @param inputs the channels that an estimator may read
 * @param truth a channel for each target, of the same length as the inputs; for named classes, one
 *     channel of their numbers, with {@link Labels#UNLABELLED} between the holds
 * @param plateaus the steady efforts that the subject was cued to hold; empty if unknown
 * @param labels the named classes; empty unless they are the target
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Example(Recording inputs, Recording truth, List<Plateau> plateaus, Labels labels) {
  /**
   * The time at the start of each trial that is excluded from training and scoring, because filters
   * are still settling.
   */
  public static final double WARM_UP_SECONDS = 0.5;

  private static final int BURST_SAMPLES = 100;
  private static final Set<Role> MOTION = Set.of(Role.ANGLE, Role.VELOCITY, Role.ACCELERATION);

  public Example {
    plateaus = List.copyOf(plateaus);
    if (truth.frames() != inputs.frames()) {
      throw new IllegalArgumentException("the truth must be as long as the inputs");
    }
  }

  /** Makes a trial whose targets are quantities. */
  public Example(Recording inputs, Recording truth, List<Plateau> plateaus) {
    this(inputs, truth, plateaus, Labels.NONE);
  }

  /**
   * Splits a recording. The inputs are its EMG and, unless the target is itself a motion, its
   * angles and their derivatives. No torque or force is ever an input.
   */
  public static Example of(Recording recording, String target) {
    return of(recording, List.of(target));
  }

  /**
   * Splits a recording that has several targets. If any is a motion, the inputs are the EMG alone.
   */
  public static Example of(Recording recording, List<String> targets) {
    Recording truth = recording.select(targets);
    for (Channel target : truth.channels()) {
      if (target.role() == Role.EMG) {
        throw new InputException(
            "%s is EMG, so it cannot be the target. Name a torque, force or angle."
                .formatted(target.name()));
      }
      if (Collections.frequency(targets, target.name()) > 1) {
        throw new InputException(
            "%s is among the targets twice. Name each once.".formatted(target.name()));
      }
    }
    boolean targetMoves = truth.channels().stream().anyMatch(c -> MOTION.contains(c.role()));
    List<String> inputs =
        recording.channels().stream()
            .filter(c -> c.role() == Role.EMG || (MOTION.contains(c.role()) && !targetMoves))
            .map(Channel::name)
            .toList();
    return new Example(recording.select(inputs), truth, List.of());
  }

  /**
   * Returns a trial of named classes. Motion would give the class away, so the inputs are the EMG
   * alone.
   */
  public static Example of(Recording recording, Labels labels) {
    Recording emg =
        recording.select(recording.channels(Role.EMG).stream().map(Channel::name).toList());
    return new Example(emg, labels.truthOf(emg), List.of(), labels);
  }

  /** Tells whether the target is a named class. */
  public boolean isLabelled() {
    return !labels.classes().isEmpty();
  }

  /** Returns the trial with its classes numbered by their places among these. */
  Example numberedBy(List<String> classes) {
    return of(inputs, new Labels(classes, labels.holds(), labels.namedRest()));
  }

  /** Returns the trial with one of its targets alone. */
  public Example forTarget(int index) {
    return new Example(
        inputs, truth.select(List.of(truth.channels().get(index).name())), plateaus, labels);
  }

  Example mapInputs(UnaryOperator<Recording> transform) {
    return new Example(transform.apply(inputs), truth, plateaus, labels);
  }

  /**
   * Tells whether the two trials share data: the strongest burst in either one's first input
   * channel that is not flat occurs, sample for sample, in the other.
   */
  public boolean repeats(Example other) {
    return strongestBurstOccursIn(other) || other.strongestBurstOccursIn(this);
  }

  private boolean strongestBurstOccursIn(Example other) {
    int channel =
        IntStream.range(0, Math.min(inputs.channels().size(), other.inputs.channels().size()))
            .filter(
                c ->
                    IntStream.range(1, inputs.frames())
                        .anyMatch(f -> inputs.get(f, c) != inputs.get(0, c)))
            .findFirst()
            .orElse(0);
    double[] emg = inputs.samples(channel);
    double[] others = other.inputs.samples(channel);
    int length = Math.min(BURST_SAMPLES, emg.length);
    int start =
        IntStream.rangeClosed(0, (emg.length - length) / length)
            .map(i -> i * length)
            .boxed()
            .max(Comparator.comparingDouble(from -> StatUtils.variance(emg, from, length)))
            .orElseThrow();
    return IntStream.rangeClosed(0, others.length - length)
        .anyMatch(
            at ->
                Arrays.equals(emg, start, start + length, others, at, at + length)
                    && (isLabelled()
                        ? StatUtils.variance(emg, start, length) > 0
                        : truth.get(start, 0) == other.truth.get(at, 0)));
  }

  /** Returns the frames from {@code from} up to, but not including, {@code to}. */
  public Example slice(int from, int to) {
    int start = Math.max(0, from);
    double shift = start / inputs.rateHz();
    return new Example(
        inputs.slice(start, to),
        truth.slice(start, to),
        plateaus.stream()
            .map(p -> new Plateau(p.fromSeconds() - shift, p.toSeconds() - shift, p.effort()))
            .toList(),
        labels.within(shift, to / inputs.rateHz()));
  }

  /** Returns the trial with no label in its warm-up, for a piece whose start was trained on. */
  @API(status = API.Status.INTERNAL)
  public Example unlabelledInWarmUp() {
    return isLabelled() ? of(inputs, labels.from(WARM_UP_SECONDS)) : this;
  }

  /** Returns a copy with these cued efforts. */
  public Example withPlateaus(List<Plateau> newPlateaus) {
    return new Example(inputs, truth, newPlateaus, labels);
  }

  /** Returns the steady effort that was cued at a frame, if any. */
  public Optional<Effort> effortAt(int frame) {
    return Plateau.effortAt(plateaus, frame / inputs.rateHz());
  }

  /** Returns the channel to be estimated, or the first of several. */
  public Channel target() {
    return truth.channels().get(0);
  }

  /** Returns the number of frames in the first {@link #WARM_UP_SECONDS} of the trial. */
  public int warmUpFrames() {
    return Math.min(inputs.frames(), inputs.framesIn(WARM_UP_SECONDS));
  }

  /** Returns the true values of {@link #target} after the warm-up. */
  public double[] settledTruth() {
    return Arrays.copyOfRange(truth.samples(0), warmUpFrames(), truth.frames());
  }
}
