package org.myoloop.hil.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;

class OperatorPromptsTest {
  private static final TrialCondition SHIFT =
      new TrialCondition(TrialCondition.Kind.CHANGE, "shift", false);
  private static final TrialCondition TURN =
      new TrialCondition(TrialCondition.Kind.CHANGE, "turn", false);
  private static final TrialCondition TIRE =
      new TrialCondition(TrialCondition.Kind.EXERTION, "tire", false);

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
}
