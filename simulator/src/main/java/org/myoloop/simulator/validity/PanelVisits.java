package org.myoloop.simulator.validity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.LabelColumn;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Gestures;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolVariation;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;

/**
 * The visits that a virtual subject makes to be compared with people. They repeat the conditions of
 * the public recordings: an armband at several efforts, and a Myo on two days. Each is simulated
 * when it is first wanted. Not thread-safe.
 */
public final class PanelVisits {
  /** Each has four repetitions of flexion and extension. */
  enum Kind {
    /** With rests too. */
    MODERATE("armband", OptionalDouble.of(0.3)),
    LIGHT("armband", OptionalDouble.of(0.2)),
    STRONG("armband", OptionalDouble.of(0.8)),
    BY_FEEL("armband", OptionalDouble.empty()),
    FIRST_DAY("myo", OptionalDouble.empty()),
    NEXT_DAY("myo", OptionalDouble.empty());

    private final String array;
    private final OptionalDouble effort;

    Kind(String array, OptionalDouble effort) {
      this.array = array;
      this.effort = effort;
    }
  }

  private final Setup subject;
  private final Map<Kind, GestureVisit> visits = new EnumMap<>(Kind.class);

  public PanelVisits(Setup subject) {
    if (!subject.limb().equals(Joint.FOREARM.limb())) {
      throw new InputException(
          "This is measured on a forearm. Begin with: Given a forearm on the \"simulated\" rig");
    }
    this.subject = subject;
  }

  GestureVisit get(Kind kind) {
    return visits.computeIfAbsent(kind, this::perform);
  }

  private GestureVisit perform(Kind kind) {
    List<String> gestures =
        kind == Kind.MODERATE
            ? List.of("rest", "flexion", "extension")
            : List.of("flexion", "extension");
    Protocol protocol =
        new ProtocolVariation(
                gestures,
                false,
                kind.effort,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty())
            .of(Protocols.FOREARM_GESTURES);
    Setup setup = (kind == Kind.NEXT_DAY ? subject.nextDay() : subject).withArray(kind.array);
    int trial = 1 + List.of(Kind.values()).indexOf(kind);
    Recording recording = Recording.drain(Simulation.of(setup, protocol, trial));
    LabelColumn cued = Gestures.column(setup.cues(protocol, trial)).orElseThrow();
    return GestureVisit.of(
        recording,
        IntStream.range(0, recording.frames())
            .mapToObj(frame -> cued.atSeconds().apply(frame / recording.rateHz()))
            .toList());
  }
}
