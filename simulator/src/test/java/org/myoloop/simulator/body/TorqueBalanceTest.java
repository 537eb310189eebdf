package org.myoloop.simulator.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TorqueBalanceTest {
  /** Two flexors that pull to either side, and a weak extensor. */
  private static final double[][] CAPACITIES_NM = {{3, 4, -1}, {4, -3, 0}};

  private static double[] solve(double ceiling, double... wantedNm) {
    return new TorqueBalance(
            CAPACITIES_NM, new double[] {1, 1, 1}, new double[] {0, 0, 0.1}, ceiling)
        .solve(new double[] {0.5, 0.5, -10}, wantedNm);
  }

  /** With the extensor at its floor, 3a + 4b = 2.6 and 4a = 3b. */
  @Test
  void twoMusclesMeetTwoTorques() {
    assertThat(solve(1, 2.5, 0)).containsExactly(new double[] {0.312, 0.416, 0.1}, within(1e-3));
  }

  /** The projection of (0.5, 0.5) on the line 4a = 3b. */
  @Test
  void anAxisThatIsLeftFreeCostsTheLeastChange() {
    assertThat(solve(1, Double.NaN, 0))
        .containsExactly(new double[] {0.42, 0.56, 0.1}, within(1e-3));
  }

  @Test
  void aMuscleAtItsCeilingLimitsTheOther() {
    assertThat(solve(0.4, Double.NaN, 0))
        .containsExactly(new double[] {0.3, 0.4, 0.1}, within(2e-3));
  }

  @Test
  void torquesThatCannotBeGivenLeaveActivationsWithinTheirBounds() {
    assertThat(Arrays.stream(solve(1, 100, 0)).boxed()).allMatch(a -> a >= 0 && a <= 1);
  }
}
