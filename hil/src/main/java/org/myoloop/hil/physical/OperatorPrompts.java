package org.myoloop.hil.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.protocol.Protocol;

/**
 * Has the operator bring about the conditions of each trial, and refuses what could hurt the
 * person. Not thread-safe.
 */
final class OperatorPrompts {
  /**
   * A share f of strength can be held for about 22·f⁻² s (Frey Law &amp; Avin 2010). Half of that
   * is allowed without arming.
   */
  private static final double MAX_SECONDS_AT_FULL_EFFORT = 11;

  private final HumanOperator operator;
  private final List<String> changesInForce = new ArrayList<>();

  /** The conditions of the latest trial, and then that trial. */
  private List<TrialCondition> history = List.of();

  private Consumer<List<String>> changeLog = changes -> {};

  OperatorPrompts(HumanOperator operator) {
    this.operator = operator;
  }

  /**
   * Takes over the changes that an earlier run left in force, and reports each later state of them.
   */
  void resume(List<String> leftInForce, Consumer<List<String>> log) {
    changesInForce.addAll(leftInForce);
    changeLog = log;
  }

  /** Tells whether a protocol comes near to exhausting a person. */
  static boolean isExhausting(Protocol protocol) {
    return protocol.phases().stream()
        .filter(phase -> phase.load().isFixed() && phase.isSteady())
        .anyMatch(
            phase ->
                Math.min(phase.seconds(), protocol.seconds())
                        * phase.working().to()
                        * phase.working().to()
                    > MAX_SECONDS_AT_FULL_EFFORT);
  }

  /** Refuses a trial that needs an operator who is not there, or that could hurt. */
  void requireAllowed(TrialSource.Performance trial) {
    if (isExhausting(trial.protocol())
        || trial.conditions().stream()
            .anyMatch(condition -> condition.needsOperator() && condition.isHazardous())) {
      requireArmed("So long and hard a hold");
    }
    trial.conditions().stream()
        .filter(TrialCondition::needsOperator)
        .findFirst()
        .ifPresent(condition -> requireOperator(condition.text()));
    if (!changesInForce.isEmpty()) {
      requireOperator("these changes are undone: " + String.join("; ", changesInForce));
    }
  }

  /** Refuses something that could hurt, unless the run was armed. */
  void requireArmed(String hazard) {
    if (!operator.isArmed()) {
      throw new TrialRefusedException(
          "%s could hurt the person in the rig. Read the manual on safety, then allow it with --arm."
              .formatted(hazard));
    }
  }

  private void requireOperator(String step) {
    if (!operator.isPresent()) {
      throw new TrialRefusedException(
          "An operator must see to it that %s, and there is no terminal to ask on. Run the scenario in one, or with --watch."
              .formatted(step));
    }
  }

  /**
   * Asks for whatever a trial's conditions still lack. Returns a sentence on each that could not be
   * met.
   */
  List<String> bringAbout(List<TrialCondition> wanted) {
    boolean followsOn = !history.isEmpty() && startsWith(wanted, history);
    int alreadyMet = followsOn ? history.size() : lastingChangesKept(wanted);
    history = List.of();
    List<String> unmet = new ArrayList<>();
    for (int i = followsOn ? alreadyMet : 0; i < wanted.size(); i++) {
      TrialCondition condition = wanted.get(i);
      if (condition.kind() == TrialCondition.Kind.EARLIER_TRIAL) {
        unmet.add(standInFor(condition));
      } else if (condition.needsOperator() && i >= alreadyMet) {
        ask("See to it that " + condition.text());
        if (condition.isChange()) {
          changesInForce.add(condition.text());
          changeLog.accept(List.copyOf(changesInForce));
        }
      }
    }
    return unmet.stream().distinct().toList();
  }

  /**
   * Keeps the changes in force if the conditions begin with just those, and otherwise has them
   * undone. Returns how many conditions that covers.
   */
  private int lastingChangesKept(List<TrialCondition> wanted) {
    List<String> leading = new ArrayList<>();
    int covered = 0;
    for (;
        leading.size() < changesInForce.size()
            && covered < wanted.size()
            && (wanted.get(covered).kind() == TrialCondition.Kind.CHANGE
                || !wanted.get(covered).needsOperator());
        covered++) {
      if (wanted.get(covered).isChange()) {
        leading.add(wanted.get(covered).text());
      }
    }
    if (leading.equals(changesInForce)) {
      return covered;
    }
    ask("Undo these changes: " + String.join("; ", changesInForce));
    changesInForce.clear();
    changeLog.accept(List.of());
    return 0;
  }

  /**
   * The earlier trial was shared with another scenario, or is from before an interruption, so its
   * fatigue has worn off.
   */
  private String standInFor(TrialCondition earlier) {
    if (!earlier.isHazardous()) {
      return "It did not come straight after the scenario's earlier trials.";
    }
    String step =
        "the subject is as tired as straight after "
            + earlier.text().replaceFirst(" \\(cues \\w+\\)$", "");
    requireArmed("So long and hard a hold");
    requireOperator(step);
    ask("See to it that " + step);
    return "It did not come straight after the tiring trial; the operator confirmed that %s."
        .formatted(step);
  }

  void notePerformed(TrialSource.Performance trial) {
    history =
        Stream.concat(trial.conditions().stream(), Stream.of(HumanSubject.asEarlierTrial(trial)))
            .toList();
  }

  private static <T> boolean startsWith(List<T> list, List<T> start) {
    return list.size() >= start.size() && list.subList(0, start.size()).equals(start);
  }

  private void ask(String instruction) {
    if (!operator.confirm(instruction)) {
      throw new RigException("The operator did not confirm: %s.".formatted(instruction));
    }
  }
}
