package org.myoloop.signals.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * A file's channels as it holds them, each at its own rate.
 *
 * @param warnings what the reader left out
 */
public record RecordingFile(Path path, List<Trace> traces, List<String> warnings) {
  /** Beyond this, a line drawn across a gap would be data of our own invention. */
  private static final double LONGEST_BRIDGED_GAP_SECONDS = 1;

  private static final Range RATES = new Range(0.01, 1e6, Unit.HERTZ);

  public RecordingFile {
    traces = List.copyOf(traces);
    warnings = List.copyOf(warnings);
  }

  /** Reads a file. The rate is needed only where the file has no times. */
  public static RecordingFile read(Path path, OptionalDouble rateHz) {
    rateHz.ifPresent(hertz -> RATES.check("The rate", hertz));
    return CsvInput.read(path, rateHz);
  }

  /**
   * Returns the chosen channels in SI units, at the rate of the fastest EMG, over the time that all
   * of them cover. The order is EMG, the target, then any angle, velocity and acceleration.
   *
   * @param notes is told of each channel whose gaps were bridged
   */
  public Recording align(ChannelChoice choice, Consumer<String> notes) {
    return align(choose(choice), emg(choice), notes);
  }

  /** Returns every channel in SI units, at the rate of the fastest. */
  public Recording alignAll(Consumer<String> notes) {
    Map<Trace, Role> all = new LinkedHashMap<>();
    traces.forEach(trace -> all.put(trace, trace.channel().role()));
    return align(all, traces, notes);
  }

  /** Returns the rows that hold samples, in SI units, with no gap bridged. */
  public Recording rows() {
    if (traces.stream().mapToInt(Trace::samples).distinct().count() > 1) {
      throw new InputException(
          "%s: its columns differ in length. Use a file that 'record' or 'replay' wrote."
              .formatted(path));
    }
    double rateHz = traces.get(0).channel().rateHz();
    return Recording.of(
        traces.stream()
            .map(t -> new Channel(stem(t), t.channel().role(), t.channel().unit().si(), rateHz))
            .toList(),
        traces.stream()
            .map(t -> Arrays.stream(t.values()).map(t.channel().unit()::toSi).toArray())
            .toList());
  }

  private Recording align(Map<Trace, Role> chosen, List<Trace> pacers, Consumer<String> notes) {
    double start = chosen.keySet().stream().mapToDouble(Trace::startSeconds).max().orElseThrow();
    double end = chosen.keySet().stream().mapToDouble(Trace::endSeconds).min().orElseThrow();
    if (!(end > start)) {
      throw new InputException("%s: the chosen channels share no span of time.".formatted(path));
    }
    reportOverlap(chosen.keySet(), end - start, notes);
    double rateHz =
        pacers.stream().mapToDouble(trace -> trace.channel().rateHz()).max().orElseThrow();
    chosen.keySet().forEach(trace -> reportGaps(trace, notes));
    int frames = 1 + (int) Math.floor((end - start) * rateHz + 0.01);
    List<Channel> channels = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    chosen.forEach(
        (trace, role) -> {
          channels.add(new Channel(stem(trace), role, trace.channel().unit().si(), rateHz));
          columns.add(trace.onGrid(start, rateHz, frames));
        });
    return Recording.of(channels, columns);
  }

  private Map<Trace, Role> choose(ChannelChoice choice) {
    Map<Trace, Role> chosen = new LinkedHashMap<>();
    emg(choice).forEach(trace -> chosen.put(trace, Role.EMG));
    Trace target = target(choice);
    Role targetRole = target.channel().role() == Role.TORQUE ? Role.TORQUE : Role.FORCE;
    if (target.channel().role() == Role.ANGLE
        || choice.angle().map(this::named).equals(Optional.of(target))) {
      targetRole = Role.ANGLE;
    }
    if (chosen.put(target, targetRole) != null) {
      throw new InputException(
          "%s: %s cannot be both EMG and the target, or the estimator would see the answer."
              .formatted(path, target.channel().name()));
    }
    choice
        .angle()
        .map(this::named)
        .or(() -> first(Role.ANGLE))
        .ifPresent(t -> chosen.putIfAbsent(t, Role.ANGLE));
    for (Role role : List.of(Role.VELOCITY, Role.ACCELERATION)) {
      first(role).ifPresent(trace -> chosen.putIfAbsent(trace, role));
    }
    return chosen;
  }

  private List<Trace> emg(ChannelChoice choice) {
    List<Trace> emg =
        choice.emg().isEmpty()
            ? traces.stream().filter(trace -> trace.channel().role() == Role.EMG).toList()
            : choice.emg().stream().map(this::named).toList();
    if (emg.isEmpty()) {
      throw unnamed("the EMG", "--emg");
    }
    return emg;
  }

  private Trace target(ChannelChoice choice) {
    return choice
        .target()
        .map(this::named)
        .or(() -> first(Role.TORQUE, Role.FORCE))
        .or(() -> choice.angle().map(this::named))
        .or(() -> first(Role.ANGLE))
        .orElseThrow(() -> unnamed("a torque or a force", "--target"));
  }

  private Optional<Trace> first(Role... roles) {
    return traces.stream()
        .filter(trace -> List.of(roles).contains(trace.channel().role()))
        .findFirst();
  }

  /** Finds a trace by its heading, with or without the unit. */
  private Trace named(String name) {
    List<Trace> byStem = traces.stream().filter(trace -> stem(trace).equals(name)).toList();
    return byStem.size() == 1
        ? byStem.get(0)
        : Names.find("column of " + path, name, traces, trace -> trace.channel().name());
  }

  private static String stem(Trace trace) {
    return ColumnName.parse(trace.channel().name()).stem();
  }

  private InputException unnamed(String what, String option) {
    return new InputException(
        "%s: no column's name marks it as %s. Choose with %s from: %s."
            .formatted(
                path,
                what,
                option,
                traces.stream().map(t -> t.channel().name()).collect(Collectors.joining(", "))));
  }

  /** One channel that stops early would otherwise cut a test short without a word. */
  private void reportOverlap(Set<Trace> chosen, double sharedSeconds, Consumer<String> notes) {
    Trace longest = Collections.max(chosen, Comparator.comparingDouble(Trace::seconds));
    Trace shortest = Collections.min(chosen, Comparator.comparingDouble(Trace::seconds));
    String facts =
        "%s: the channels share only %s of its %s; the shortest is %s."
            .formatted(
                path,
                Unit.SECOND.format(sharedSeconds),
                Unit.SECOND.format(longest.seconds()),
                shortest.channel().name());
    double unsharedSeconds = longest.seconds() - sharedSeconds;
    if (unsharedSeconds > LONGEST_BRIDGED_GAP_SECONDS && unsharedSeconds > sharedSeconds) {
      throw new InputException(
          facts + " Leave that channel out, or cut the file to the shared time.");
    }
    if (unsharedSeconds > LONGEST_BRIDGED_GAP_SECONDS) {
      notes.accept(facts + " The rest is left out.");
    }
  }

  private void reportGaps(Trace trace, Consumer<String> notes) {
    String longest = Unit.MILLISECOND.format(trace.longestGapSeconds());
    if (trace.longestGapSeconds() > LONGEST_BRIDGED_GAP_SECONDS) {
      throw new InputException(
          "%s: %s has a gap of %s, too long to bridge. Split the file at the gap."
              .formatted(path, trace.channel().name(), longest));
    }
    if (trace.gaps() > 0) {
      notes.accept(
          "%s: %s of %s is missing (gaps: %d, the longest %s) and was bridged by straight lines."
              .formatted(
                  path.getFileName(),
                  Unit.PERCENT.format(trace.missingShare()),
                  trace.channel().name(),
                  trace.gaps(),
                  longest));
    }
  }
}
