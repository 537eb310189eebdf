package org.myoloop.simulator.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.Trace;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/** Turns a target profile's column of gestures into phases. */
final class GestureProfile {
  private GestureProfile() {}

  /**
   * Each row's gesture lasts until the next row. Without a column of efforts, they are made by
   * feel.
   */
  static ProtocolBuilder phases(RecordingFile file, Trace column, LimbAnatomy limb) {
    List<Trace> others = file.traces().stream().filter(trace -> !trace.equals(column)).toList();
    if (others.size() > 1
        || !others.stream()
            .allMatch(
                trace ->
                    ChannelHeading.of(trace.channel().name()).stem().equalsIgnoreCase("effort")
                        && trace.channel().unit().dimension() == Dimension.RATIO)) {
      throw new InputException(
          "beside its gestures, a profile may have only effort_pct, spelled so. Rename or remove the other columns.");
    }
    Map<Double, Double> efforts = new HashMap<>();
    for (Trace trace : others) {
      double[] values = trace.values();
      double[] times = trace.timesSeconds();
      IntStream.range(0, times.length)
          .forEach(i -> efforts.put(times[i], trace.channel().unit().toSi(values[i])));
    }
    List<String> names =
        file.labels(column).stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    double[] times = column.timesSeconds();
    ProtocolBuilder builder =
        new ProtocolBuilder().fix(limb.axes().get(0).referenceDeg()).byFeel(others.isEmpty());
    int start = 0;
    for (int row = 1; row < times.length; row++) {
      Double effort = efforts.get(times[start]);
      if (row == times.length - 1
          || !names.get(row).equals(names.get(start))
          || !Objects.equals(effort, efforts.get(times[row]))) {
        String gesture =
            names.get(start).isEmpty()
                ? ""
                : Names.find(
                    "gesture of the " + limb.name(),
                    names.get(start),
                    Gestures.of(limb),
                    each -> each);
        if (effort == null && !others.isEmpty() && !Gestures.isRelaxed(gesture)) {
          throw new InputException(
              "%s at %s has no effort. Give it one."
                  .formatted(gesture, Unit.SECOND.format(times[start])));
        }
        if (times[row] > times[start]) {
          Gestures.add(
              builder,
              limb,
              gesture,
              new Range(0, 100, Unit.PERCENT)
                  .check(
                      "The effort",
                      Objects.requireNonNullElse(effort, Gestures.COMFORTABLE_EFFORT)),
              times[row] - times[start]);
        }
        start = row;
      }
    }
    return builder;
  }
}
