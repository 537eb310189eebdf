package org.myoloop.hil.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;

class OperatorPromptsTest {
  private static final TrialCondition SHIFT =
      new TrialCondition(TrialCondition.Kind.CHANGE, "shift", false);
  private static final TrialCondition TURN =
      new TrialCondition(TrialCondition.Kind.CHANGE, "turn", false);
  private static final TrialCondition TIRE =
      new TrialCondition(TrialCondition.Kind.EVENT, "tire", false);

  private final List<String> asked = new ArrayList<>();
  private final OperatorPrompts prompts = new OperatorPrompts(operator());

  private HumanOperator operator() {
    HumanOperator operator = mock(HumanOperator.class);
    when(operator.confirm(any())).thenAnswer(call -> asked.add(call.getArgument(0)));
    return operator;
  }

  private TrialCondition perform(TrialCondition... conditions) {
    TrialSource.Performance trial =
        new TrialSource.Performance(
            Setup.of(Joint.WRIST, 1),
            Protocols.WRIST_RAMPS.atDefaultEffort(),
            2,
            List.of(conditions));
    asked.clear();
    asked.addAll(prompts.bringAbout(trial.conditions()));
    prompts.notePerformed(trial);
    return HumanSubject.asEarlierTrial(trial);
  }

  @Test
  void aChangeIsAskedForOnceAndUndoneWhenItIsNotWanted() {
    perform(SHIFT);
    perform(SHIFT, TURN);
    assertThat(asked).containsExactly("See to it that turn");

    perform(TURN);
    assertThat(asked).containsExactly("Undo these changes: shift; turn", "See to it that turn");
  }

  @Test
  void anExertionIsRepeatedUnlessTheTrialFollowsStraightOn() {
    TrialCondition first = perform(TIRE);
    perform(TIRE, first);
    assertThat(asked).isEmpty();

    perform(TIRE, first, SHIFT);
    assertThat(asked)
        .containsExactly(
            "See to it that tire",
            "See to it that shift",
            "It did not come straight after the scenario's earlier trials.");
  }

  @Test
  void aRestOrATimedChangeIsAskedForEachTimeAndAnEarlierRunsChangeIsUndone() {
    Subject person =
        new HumanSubject(Setup.of(Joint.WRIST, 1), List.of())
            .changed(setup -> setup.afterResting(300), "rest")
            .changed(setup -> setup.withLifted("FCR", new Timing(10, 10)), "lift");
    TrialCondition[] conditions =
        ((HumanSubject) person).conditions().toArray(TrialCondition[]::new);
    List<List<String>> logged = new ArrayList<>();
    prompts.resume(List.of("shift"), logged::add);

    perform(conditions);
    assertThat(asked)
        .containsExactly("Undo these changes: shift", "See to it that rest", "See to it that lift");
    perform(conditions);
    assertThat(asked)
        .containsExactly("Undo these changes: lift", "See to it that rest", "See to it that lift");
    assertThat(logged).endsWith(List.of("lift"));
  }

  @Test
  void layoutsThatOneStepsWordsStandForAreDifferentConditions() {
    assertThat(
            Stream.of(10, 40)
                .map(
                    spacing ->
                        new HumanSubject(Setup.of(Joint.WRIST, 1), List.of())
                            .changed(
                                setup ->
                                    setup.withElectrodes(
                                        List.of(new Electrode("a", "FCR", 0, 0, spacing, 0))),
                                "these electrodes:"))
                .map(person -> ((HumanSubject) person).conditions().get(0).text()))
        .satisfiesExactly(
            first -> assertThat(first).contains("10 mm apart"),
            second -> assertThat(second).contains("40 mm apart"));
  }
}
