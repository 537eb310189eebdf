package org.myoloop.simulator.protocol;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.Trace;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/**
 * Reads a user-defined target profile. It is a table of times and either a column of efforts in %
 * or of angles for each axis, which are interpolated linearly, or a column of gestures.
 */
public final class TargetProfileFile {
  private TargetProfileFile() {}

  /** Returns whether a name is that of a profile file, and not of a built-in protocol. */
  public static boolean isFileName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  public static Protocol read(Path path, LimbAnatomy limb) {
    RecordingFile file =
        RecordingFile.readWithLabels(path, OptionalDouble.empty(), Gestures.COLUMN);
    String name = String.valueOf(path.getFileName());
    try {
      file.skippedColumns().forEach(TargetProfileFile::requireRemarks);
      return file.traces().stream()
          .filter(trace -> !file.labels(trace).isEmpty())
          .findFirst()
          .map(gestures -> GestureProfile.phases(file, gestures, limb).toProtocol(name, limb))
          .orElseGet(() -> Protocol.of(name, limb, courses(file.traces(), limb), List.of()));
    } catch (InputException e) {
      throw new InputException("%s: %s".formatted(path, e.getMessage()), e);
    }
  }

  /**
   * A column without numbers is passed over, unless its heading suggests that it was meant as a
   * target.
   */
  private static void requireRemarks(String heading) {
    if (ChannelHeading.of(heading).unit() != Unit.NONE
        || heading.matches("(?i)(gesture|motion|movement|class|direction).*")) {
      throw new InputException(
          "the column '%s' holds no series of numbers. Fill it, remove it or, if it holds gestures, head it '%s'."
              .formatted(heading, Gestures.COLUMN));
    }
  }

  private static List<Phase> courses(List<Trace> traces, LimbAnatomy limb) {
    Set<Dimension> dimensions =
        traces.stream()
            .map(trace -> trace.channel().unit().dimension())
            .collect(Collectors.toSet());
    if (!dimensions.equals(Set.of(Dimension.RATIO))
        && !dimensions.equals(Set.of(Dimension.ANGLE))) {
      throw new InputException(
          "after time_s, a profile has efforts in %, as in effort_pct; or angles, as in angle_deg; or gestures. Give every column a unit of one kind.");
    }
    Load load =
        dimensions.contains(Dimension.ANGLE)
            ? Load.NONE
            : Load.fixedAt(limb.axes().get(0).referenceDeg());
    Map<Integer, Course> courses = new LinkedHashMap<>();
    for (Trace trace : traces) {
      int axis = TargetHeading.axis(trace.channel().name(), limb);
      if (courses.put(axis, new Course(trace)) != null) {
        throw new InputException(
            "two columns are for %s. Remove one, or name another axis in its heading."
                .formatted(limb.axes().get(axis).name()));
      }
    }
    double[] times =
        traces.stream()
            .flatMapToDouble(trace -> Arrays.stream(trace.timesSeconds()))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, times.length)
        .mapToObj(
            i ->
                new Phase(
                    times[i] - times[i - 1],
                    load,
                    courses.entrySet().stream()
                        .map(each -> each.getValue().between(each.getKey(), times[i - 1], times[i]))
                        .toList(),
                    false))
        .toList();
  }

  /** One column's points, joined by straight lines. Two points at one time make a step. */
  private static final class Course {
    private final double[] times;
    private final double[] values;
    private int next;

    Course(Trace trace) {
      times = trace.timesSeconds();
      values = Arrays.stream(trace.values()).map(trace.channel().unit()::toSi).toArray();
    }

    /**
     * Returns the target between two times that have no point between them. Call it in order of
     * time.
     */
    Phase.Target between(int axis, double fromSeconds, double toSeconds) {
      while (next < times.length && times[next] <= fromSeconds) {
        next++;
      }
      return new Phase.Target(axis, at(fromSeconds), at(toSeconds));
    }

    /** Before its first point and after its last, a column keeps that point's value. */
    private double at(double seconds) {
      if (next == 0 || next == times.length) {
        return values[Math.max(0, next - 1)];
      }
      double fraction = (seconds - times[next - 1]) / (times[next] - times[next - 1]);
      return fraction == 1
          ? values[next]
          : values[next - 1] + fraction * (values[next] - values[next - 1]);
    }
  }
}
