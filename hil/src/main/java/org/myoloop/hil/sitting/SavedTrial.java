package org.myoloop.hil.sitting;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.Sha256;

/**
 * What is known of a person's trial besides its samples. It is written as JSON beside them, once
 * they are all there.
 *
 * @param sha256 the digest of the file of samples
 * @param performed when it began, in ISO 8601
 * @param identity what the device said of itself
 * @param faults each reason why no estimator can be judged on it
 * @param remarks what was amiss without spoiling it
 * @param ignoredCues whether the subject kept to the protocol's fixed sequence, as an emulator does
 * @param link how late the samples arrived: those of the first port, and then those of both if
 *     there are two
 * @param steering what the cursor did in a target test; empty for any other trial
 */
public record SavedTrial(
    int formatVersion,
    String sha256,
    TrialKey key,
    String performed,
    String identity,
    double rateHz,
    List<Column> channels,
    List<String> faults,
    List<String> remarks,
    boolean ignoredCues,
    List<LinkTiming> link,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SavedSteering> steering) {
  public static final int FORMAT_VERSION = 1;
  static final String SUFFIX = ".trial.json";

  /** One column of the file of samples. Its values are in the unit that reports show. */
  public record Column(String name, String role, String unit) {
    public static Column of(Channel channel) {
      return new Column(channel.name(), channel.role().label(), channel.displayUnit().ascii());
    }
  }

  /** The delays with which some channels arrived, and the stalls of the host meanwhile. */
  public record LinkTiming(
      List<String> channels, LatencyDistribution delays, boolean isAbsolute, HostStalls stalls) {}

  public SavedTrial {
    channels = List.copyOf(channels);
    faults = List.copyOf(faults);
    remarks = List.copyOf(remarks);
    link = List.copyOf(link);
    steering = List.copyOf(steering);
  }

  public SavedTrial withFault(String fault) {
    return new SavedTrial(
        formatVersion,
        sha256,
        key,
        performed,
        identity,
        rateHz,
        channels,
        Stream.concat(faults.stream(), Stream.of(fault)).toList(),
        remarks,
        ignoredCues,
        link,
        steering);
  }

  /** Says how the trial went, for the operator. */
  public String outcome(Path samples) {
    return faults.isEmpty()
        ? "Saved %s. %s".formatted(samples, String.join(" ", remarks)).strip()
        : "The trial of %s is spoilt. %s Its samples are in %s."
            .formatted(key.protocol(), String.join(" ", faults), samples);
  }

  /** Returns the file that describes a file of samples. */
  public static Path besides(Path samples) {
    return samples.resolveSibling(
        String.valueOf(samples.getFileName()).replaceFirst("(?i)\\.csv$", "") + SUFFIX);
  }

  public void writeBeside(Path samples) {
    SittingJson.write(this, besides(samples));
  }

  static SavedTrial readBeside(Path samples) {
    return SittingJson.read(besides(samples), SavedTrial.class, FORMAT_VERSION, "steering");
  }

  /** Returns the channels of the samples, in SI units. */
  public List<Channel> signals() {
    return channels.stream()
        .map(
            column ->
                new Channel(
                    column.name(),
                    Names.find("role", column.role(), List.of(Role.values()), Role::label),
                    Unit.parse(column.unit())
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "A saved trial has the unknown unit '%s'. Restore its file."
                                        .formatted(column.unit())))
                        .si(),
                    rateHz))
        .toList();
  }

  /** Reads the samples, provided that they are as they were saved. */
  public Recording readSamples(Path samples) {
    if (!Sha256.of(samples).equals(sha256)) {
      throw new InputException(
          "%s has been changed since it was performed, so it is no evidence. Restore it, or perform it again with --repeat."
              .formatted(samples));
    }
    return TrialSamples.read(samples, signals());
  }
}
