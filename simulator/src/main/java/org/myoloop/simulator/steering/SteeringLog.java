package org.myoloop.simulator.steering;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.Precision;

/**
 * The reaches of one target test, and its measures. A missed target counts as the worst case, so
 * that reaching a few easy ones cannot flatter an estimator.
 */
public record SteeringLog(SteeringProtocol protocol, List<Reach> reaches) {
  private static final int MIN_DIFFICULTIES = 3;

  /**
   * A cursor has gone the wrong way if it ends this far from its start, in units of the ring's
   * radius.
   */
  private static final double MIN_WRONG_WAY = 0.25;

  /**
   * Below this completion rate, a figure that is taken only from the targets that were reached
   * would flatter.
   */
  private static final double MIN_COMPLETION_RATE = 0.5;

  public SteeringLog {
    reaches = List.copyOf(reaches);
  }

  /** Returns the mean of ID/T in bit/s, where T includes the dwell. A miss gives no bits. */
  public double throughput() {
    return mean(reach -> reach.isHit() ? reach.target().difficultyBits() / reach.seconds() : 0);
  }

  public double completionRate() {
    return mean(reach -> reach.isHit() ? 1 : 0);
  }

  /** Returns the mean time of a reach. A miss takes the whole time-out. */
  public double completionSeconds() {
    return mean(Reach::seconds);
  }

  /** Returns the mean of the straight distance over the distance gone. A miss counts as zero. */
  public double pathEfficiency() {
    return mean(reach -> reach.isHit() ? reach.efficiency() : 0);
  }

  /** Returns the exits for each target that was held or left; NaN if most were missed. */
  public double overshoot() {
    return completionRate() < MIN_COMPLETION_RATE
        ? Double.NaN
        : reaches.stream()
            .filter(reach -> reach.isHit() || reach.exits() > 0)
            .mapToInt(Reach::exits)
            .average()
            .orElse(Double.NaN);
  }

  private double mean(ToDoubleFunction<Reach> figure) {
    return reaches.stream().mapToDouble(figure).average().orElseThrow();
  }

  /** Returns the mean time of the hits at each index of difficulty, in order. */
  public SortedMap<Double, Double> secondsByDifficulty() {
    return reaches.stream()
        .filter(Reach::isHit)
        .collect(
            Collectors.groupingBy(
                reach -> Precision.round(reach.target().difficultyBits(), 6),
                TreeMap::new,
                Collectors.averagingDouble(Reach::seconds)));
  }

  /**
   * Returns Fitts's line, T = a + b·ID, through those means. It is empty if there are fewer than
   * three, or if most targets were missed.
   */
  public Optional<SimpleRegression> fittsLine() {
    SimpleRegression line = new SimpleRegression();
    secondsByDifficulty().forEach(line::addData);
    return Optional.of(line)
        .filter(any -> line.getN() >= MIN_DIFFICULTIES && completionRate() >= MIN_COMPLETION_RATE);
  }

  /** Returns that line's R², or zero if the time does not rise with the difficulty. */
  public double fittsR2() {
    return fittsLine().map(line -> line.getSlope() > 0 ? line.getRSquare() : 0).orElse(Double.NaN);
  }

  /**
   * Returns the name of each axis along which the cursor mostly went away from the targets on both
   * sides.
   */
  public List<String> reversedAxes() {
    return IntStream.range(0, protocol.axes().size())
        .filter(axis -> goesWrongWay(axis, 1) && goesWrongWay(axis, -1))
        .mapToObj(axis -> protocol.limb().axes().get(protocol.axes().get(axis).limbAxis()).name())
        .toList();
  }

  private boolean goesWrongWay(int axis, int side) {
    ToDoubleFunction<Vector2D> towards = place -> side * place.toArray()[axis];
    return reaches.stream()
            .filter(
                reach ->
                    towards.applyAsDouble(reach.target().centre()) > reach.target().width() / 2)
            .mapToInt(
                reach ->
                    towards.applyAsDouble(
                                reach
                                    .path()
                                    .get(reach.path().size() - 1)
                                    .subtract(reach.path().get(0)))
                            < -MIN_WRONG_WAY
                        ? 1
                        : 0)
            .average()
            .orElse(0)
        > 0.5;
  }
}
