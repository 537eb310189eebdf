package org.myoloop.simulator.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/** Builds a protocol phase by phase, each starting where the last one ended. */
public final class ProtocolBuilder {
  private final List<Phase> phases = new ArrayList<>();
  private final List<EffortRandomiser> series = new ArrayList<>();
  private final List<Integer> effortStarts = new ArrayList<>();
  private final List<Integer> sectionStarts = new ArrayList<>();
  private Load load = Load.NONE;

  /** The latest target about each axis that is in use, the working axis first. */
  private Map<Integer, Double> targets = Map.of(0, 0.0);

  private String gesture = "";
  private boolean byFeel;

  /** Locks the joint at an angle of flexion, with the subject relaxed. */
  public ProtocolBuilder fix(double angleDeg) {
    load = Load.fixedAt(angleDeg);
    targets = Map.of(workingAxis(), 0.0);
    return this;
  }

  /** Frees the joint, at an angle and under a load. */
  public ProtocolBuilder free(double angleDeg, Load newLoad) {
    load = newLoad;
    targets = Map.of(0, Math.toRadians(angleDeg));
    return this;
  }

  /** Adds a phase that keeps the target constant. */
  public ProtocolBuilder stay(double seconds) {
    return addPhase(targets, seconds, false);
  }

  /** Adds a linear ramp to an effort, given as a fraction of strength. */
  public ProtocolBuilder push(AxisDirection direction, double effort, double seconds) {
    return addPhase(Map.of(direction.axis(), direction.sign() * effort), seconds, false);
  }

  /** Adds a smooth change to the same effort in each of several directions. */
  ProtocolBuilder ease(List<AxisDirection> directions, double effort, double seconds) {
    Map<Integer, Double> efforts = new LinkedHashMap<>();
    directions.forEach(direction -> efforts.put(direction.axis(), direction.sign() * effort));
    return addPhase(efforts, seconds, true);
  }

  /** Names the gesture of the phases that follow. An empty name ends it. */
  ProtocolBuilder cue(String name) {
    gesture = name;
    return this;
  }

  /** Sets whether the phases that follow are performed by feel. */
  ProtocolBuilder byFeel(boolean withoutFeedback) {
    byFeel = withoutFeedback;
    return this;
  }

  /** Adds a linear ramp to zero effort. */
  public ProtocolBuilder relax(double seconds) {
    return addPhase(Map.of(workingAxis(), 0.0), seconds, false);
  }

  /** Adds a smooth movement to an angle. */
  ProtocolBuilder turn(double angleDeg, double seconds) {
    return addPhase(Map.of(0, Math.toRadians(angleDeg)), seconds, true);
  }

  /** Marks the start of an effort that may be moved and resized within its series. */
  ProtocolBuilder beginEffort() {
    effortStarts.add(phases.size());
    return this;
  }

  /** Makes a series of the efforts that have begun since the last series ended. */
  ProtocolBuilder endSeries(EffortRandomiser.Spread spread) {
    return addSeries(effortStarts, spread);
  }

  /** Marks the start of a section, which may hold a series of its own. */
  ProtocolBuilder beginSection() {
    sectionStarts.add(phases.size());
    return this;
  }

  /** Lets the sections that have begun change places. */
  ProtocolBuilder endSections() {
    return addSeries(sectionStarts, EffortRandomiser.Spread.ORDER_ONLY);
  }

  private ProtocolBuilder addSeries(List<Integer> starts, EffortRandomiser.Spread spread) {
    if (!starts.isEmpty()) {
      starts.add(phases.size());
      series.add(new EffortRandomiser(starts, spread));
      starts.clear();
    }
    return this;
  }

  private int workingAxis() {
    return targets.keySet().iterator().next();
  }

  /** An effort about any axis that the new targets leave out falls to zero. */
  private ProtocolBuilder addPhase(Map<Integer, Double> next, double seconds, boolean eased) {
    List<Phase.Target> courses = new ArrayList<>();
    next.forEach(
        (axis, to) -> courses.add(new Phase.Target(axis, targets.getOrDefault(axis, 0.0), to)));
    targets.forEach(
        (axis, from) -> {
          if (from != 0 && !next.containsKey(axis)) {
            courses.add(new Phase.Target(axis, from, 0));
          }
        });
    phases.add(new Phase(seconds, load, courses, eased, gesture, byFeel));
    targets = next;
    return this;
  }

  public Protocol toProtocol(String name, LimbAnatomy limb) {
    return Protocol.of(name, limb, phases, series);
  }
}
