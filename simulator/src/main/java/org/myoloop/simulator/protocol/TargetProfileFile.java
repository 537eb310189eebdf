package org.myoloop.simulator.protocol;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.InputException;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.Trace;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/**
 * Reads a user-defined target profile: a table of times and of efforts in % or angles, interpolated
 * linearly.
 */
public final class TargetProfileFile {
  private TargetProfileFile() {}

  /** Returns whether a name is that of a profile file, and not of a built-in protocol. */
  public static boolean isFileName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /** Reads a profile. A heading that contains "deviation" selects that axis; any other, flexion. */
  public static Protocol read(Path file, LimbAnatomy limb) {
    List<Trace> traces = RecordingFile.read(file, OptionalDouble.empty()).traces();
    Channel column = traces.get(0).channel();
    Dimension dimension = column.unit().dimension();
    if (traces.size() > 1 || (dimension != Dimension.RATIO && dimension != Dimension.ANGLE)) {
      throw new InputException(
          "%s: a profile has two columns, time_s and either effort_pct or angle_deg."
              .formatted(file));
    }
    int axis = column.name().toLowerCase(Locale.ROOT).contains("deviation") ? 1 : 0;

    Load load =
        dimension == Dimension.ANGLE ? Load.NONE : Load.fixedAt(limb.axes().get(0).referenceDeg());
    double[] times = traces.get(0).timesSeconds();
    double[] targets = Arrays.stream(traces.get(0).values()).map(column.unit()::toSi).toArray();
    List<Phase> phases =
        IntStream.range(1, times.length)
            .filter(i -> times[i] > times[i - 1])
            .mapToObj(
                i ->
                    new Phase(
                        times[i] - times[i - 1], axis, load, targets[i - 1], targets[i], false))
            .toList();
    return Protocol.of(String.valueOf(file.getFileName()), limb, phases, List.of());
  }
}
