package org.myoloop.simulator.assessment;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.electrode.ElectrodeArray;
import org.myoloop.simulator.electrode.Montage;
import org.myoloop.simulator.setup.ElectrodeLayout;

/**
 * Follows motor units' potentials along a monopolar grid, as a user would after a decomposition.
 *
 * <p>A unit's end-plate is taken to lie under the row where its negative peak comes first, in the
 * column where its potential is largest. Its velocity either way is the rows' spacing over the
 * delay of that peak from the next row to the one after.
 */
final class PropagationAnalysis {
  private static final double POTENTIAL_SECONDS = 0.02;
  private static final int MIN_ROWS = 5;

  /** An average of fewer discharges is mostly other units' potentials. */
  private static final int MIN_DISCHARGES = 30;

  private static final int MAX_UNITS = 10;

  /** A peak smaller than this share of the largest lies beyond the ends of the fibres. */
  private static final double MIN_SHARE_OF_PEAK = 0.3;

  private final DecompositionTruth truth;
  private final ContactLattice lattice;

  PropagationAnalysis(ElectrodeLayout layout, DecompositionTruth truth) {
    ElectrodeArray array = layout.arrays().get(0);
    if (array.montage() != Montage.MONOPOLAR || array.lattice().rows() < MIN_ROWS) {
      throw new InputException(
          "This is measured on a monopolar grid of %d rows or more. Add: Given the electrodes are \"grid\""
              .formatted(MIN_ROWS));
    }
    this.truth = truth;
    this.lattice = array.lattice();
  }

  /**
   * Returns the median velocity in m/s of the largest units that have two rows on each side of
   * their end-plates; NaN if there is none.
   *
   * @param way 1 for towards the hand, and −1 for towards the body
   */
  double velocity(int way) {
    return StatUtils.percentile(
        truth.units().stream()
            .filter(train -> train.frames().size() >= MIN_DISCHARGES)
            .map(this::peakSeconds)
            .flatMapToDouble(peaks -> velocity(peaks, way).stream())
            .limit(MAX_UNITS)
            .toArray(),
        50);
  }

  private OptionalDouble velocity(double[] peakSeconds, int way) {
    int endPlate = new ArrayRealVector(peakSeconds).getMinIndex();
    return endPlate < 2
            || endPlate >= peakSeconds.length - 2
            || !Arrays.stream(peakSeconds, endPlate - 2, endPlate + 3).allMatch(Double::isFinite)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            lattice.rowSpacingMm()
                / 1000
                / (peakSeconds[endPlate + 2 * way] - peakSeconds[endPlate + way]));
  }

  /**
   * Returns the time of the negative peak in each row of the unit's best column; infinite where
   * there is none.
   */
  private double[] peakSeconds(DecompositionTruth.SpikeTrain train) {
    int length = truth.recording().framesIn(POTENTIAL_SECONDS);
    List<double[]> potentials =
        IntStream.range(0, lattice.rows() * lattice.columns())
            .mapToObj(channel -> truth.spikeTriggeredAverage(train, channel, length))
            .toList();
    double[] best = Collections.min(potentials, Comparator.comparingDouble(StatUtils::min));
    int column = potentials.indexOf(best) % lattice.columns();
    return IntStream.range(0, lattice.rows())
        .mapToObj(row -> potentials.get(row * lattice.columns() + column))
        .mapToDouble(
            volts ->
                StatUtils.min(volts) < MIN_SHARE_OF_PEAK * StatUtils.min(best)
                    ? troughIndex(volts) / truth.recording().rateHz()
                    : Double.POSITIVE_INFINITY)
        .toArray();
  }

  /** Refines the lowest sample by a parabola through it and its neighbours. */
  private static double troughIndex(double[] volts) {
    int i = Math.max(1, Math.min(volts.length - 2, new ArrayRealVector(volts).getMinIndex()));
    return i + (volts[i - 1] - volts[i + 1]) / (2 * (volts[i - 1] - 2 * volts[i] + volts[i + 1]));
  }
}
