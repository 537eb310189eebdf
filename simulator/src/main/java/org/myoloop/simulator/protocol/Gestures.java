package org.myoloop.simulator.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.myoloop.signals.format.LabelColumn;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/** A limb's gestures: rest, and a steady effort in each of its directions. */
public final class Gestures {
  /** The heading of a column of gestures. */
  public static final String COLUMN = "gesture";

  /** The effort that stands in a protocol for the one that each subject finds comfortable. */
  static final double COMFORTABLE_EFFORT = 0.4;

  private static final String REST = "rest";
  private static final double ONSET_SECONDS = 0.5;
  private static final double RELEASE_SECONDS = 0.25;

  private Gestures() {}

  static List<String> of(LimbAnatomy limb) {
    return Stream.concat(Stream.of(REST), limb.directions().stream().map(AxisDirection::gesture))
        .toList();
  }

  static boolean isRelaxed(String gesture) {
    return gesture.isEmpty() || gesture.equals(REST);
  }

  /** Adds a gesture from its cue to its release. An empty name adds a pause. */
  static void add(
      ProtocolBuilder builder, LimbAnatomy limb, String gesture, double effort, double seconds) {
    boolean relaxed = isRelaxed(gesture);
    double rampSeconds = Math.min(seconds / 2, relaxed ? RELEASE_SECONDS : ONSET_SECONDS);
    builder.cue(gesture);
    if (relaxed) {
      builder.relax(rampSeconds);
    } else {
      builder.push(limb.direction(gesture), effort, rampSeconds);
    }
    builder.stay(seconds - rampSeconds);
  }

  /** Returns the gesture that a trial cues at each time; empty if it cues none. */
  public static Optional<LabelColumn> column(Protocol cues) {
    if (cues.phases().stream().allMatch(phase -> phase.gesture().isEmpty())) {
      return Optional.empty();
    }
    ProtocolCursor cursor = new ProtocolCursor(cues);
    return Optional.of(
        new LabelColumn(
            COLUMN,
            of(cues.limb()),
            seconds -> {
              cursor.advanceTo(seconds);
              return cursor.phase().gesture();
            }));
  }
}
