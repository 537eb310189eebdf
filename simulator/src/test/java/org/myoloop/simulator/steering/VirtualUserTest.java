package org.myoloop.simulator.steering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/** The user's pushes go straight to the cursor here, with no muscles and no estimator between. */
class VirtualUserTest {
  private static SteeringLog steer(
      Setup setup, double lagSeconds, UnaryOperator<Vector2D> decoder) {
    SteeringProtocol protocol = Cursors.protocol(TargetTest.DEFAULT.withTargets(24), 2);
    TargetTask task = protocol.begin(setup, 1);
    VirtualUser user = new VirtualUser(setup, protocol);
    Deque<Vector2D> onTheWay =
        new ArrayDeque<>(Collections.nCopies(TargetTask.steps(lagSeconds), Vector2D.ZERO));
    double[] efforts = new double[2];
    IntToDoubleFunction push =
        axis -> efforts[axis] / setup.comfortableEffort(protocol.direction(axis, efforts[axis]));
    while (!task.isOver()) {
      task.step();
      user.watch(task.screen(), efforts);
      onTheWay.addLast(new Vector2D(push.applyAsDouble(0), push.applyAsDouble(1)));
      task.command(decoder.apply(onTheWay.removeFirst()).toArray());
    }
    return task.log();
  }

  private static SteeringLog lastEight(SteeringLog log) {
    return new SteeringLog(log.protocol(), log.reaches().subList(16, 24));
  }

  @Test
  void aPerfectCursorGoesStraightToEveryTargetAndDelaySlowsIt() {
    SteeringLog prompt = steer(Cursors.SUBJECT, 0, push -> push);

    assertThat(prompt.completionRate()).isEqualTo(1);
    assertThat(prompt.pathEfficiency()).isGreaterThan(0.99);
    assertThat(prompt.reversedAxes()).isEmpty();
    assertThat(steer(Cursors.SUBJECT, 0.4, push -> push).throughput())
        .isLessThan(0.85 * prompt.throughput());
  }

  @Test
  void aTurnedOrWeakCursorIsLearned() {
    Setup stubborn = Cursors.SUBJECT.with(Trait.ADAPTATION, 0);
    UnaryOperator<Vector2D> turned =
        push ->
            new Vector2D(push.getX() - push.getY(), push.getX() + push.getY())
                .scalarMultiply(Math.sqrt(0.5));
    UnaryOperator<Vector2D> weak = push -> push.scalarMultiply(0.5);

    assertThat(lastEight(steer(stubborn, 0.1, turned)).pathEfficiency()).isLessThan(0.85);
    assertThat(lastEight(steer(Cursors.SUBJECT, 0.1, turned)).pathEfficiency()).isGreaterThan(0.95);
    assertThat(lastEight(steer(Cursors.SUBJECT, 0.1, weak)).throughput())
        .isGreaterThan(1.1 * lastEight(steer(stubborn, 0.1, weak)).throughput());
  }

  @Test
  void aCursorThatIgnoresLightPushesAndMovesAlongOneAxisAtATimeIsMastered() {
    UnaryOperator<Vector2D> classifier =
        push ->
            push.getNormInf() < 0.4
                ? Vector2D.ZERO
                : Math.abs(push.getX()) > Math.abs(push.getY())
                    ? new Vector2D(push.getX(), 0)
                    : new Vector2D(0, push.getY());

    assertThat(lastEight(steer(Cursors.SUBJECT, 0.15, classifier)).completionRate())
        .isGreaterThan(0.8);
  }

  @Test
  void aReversedAxisIsNotLearnedAndIsNamed() {
    SteeringLog log = steer(Cursors.SUBJECT, 0.1, push -> new Vector2D(push.getX(), -push.getY()));

    assertThat(log.reversedAxes()).containsExactly("deviation");
    assertThat(log.completionRate()).isLessThanOrEqualTo(0.25);
  }
}
