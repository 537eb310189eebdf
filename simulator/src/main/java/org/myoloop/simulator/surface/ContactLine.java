package org.myoloop.simulator.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.electrode.ElectrodeArray;

/**
 * The contacts of one size that lie at one angle round the limb. They share one row of the
 * conductor for each motor unit, which is most of the cost of a potential.
 */
record ContactLine(VolumeConductor conductor, double aroundRad, List<Term> terms) {
  /** One contact's part in one channel. */
  record Term(double alongMm, float weight, int channel) {}

  /** Angles that differ by less than this are the same but for rounding. */
  private static final double ROUNDING = 1e-9;

  /**
   * Returns the angle by which all the lines have turned round the limb, if nothing else has
   * changed.
   */
  static OptionalDouble turnBetween(List<ContactLine> from, List<ContactLine> to) {
    double turnRad = to.get(0).aroundRad - from.get(0).aroundRad;
    return from.size() == to.size()
            && IntStream.range(0, from.size())
                .allMatch(
                    i ->
                        to.get(i).terms.equals(from.get(i).terms)
                            && Math.abs(to.get(i).aroundRad - from.get(i).aroundRad - turnRad)
                                < ROUNDING)
        ? OptionalDouble.of(turnRad)
        : OptionalDouble.empty();
  }

  /** Sorts the contacts of all channels into lines. */
  static List<ContactLine> of(
      List<ChannelGeometry> channels, Function<ContactLattice, VolumeConductor> conductors) {
    Map<ContactLine, List<Term>> lines = new LinkedHashMap<>();
    for (int c = 0; c < channels.size(); c++) {
      ElectrodeArray array = channels.get(c).array();
      List<Double> weights = array.montage().weights();
      for (int i = 0; i < weights.size(); i++) {
        Contact contact = channels.get(c).contacts().get(i);
        lines
            .computeIfAbsent(
                new ContactLine(conductors.apply(array.lattice()), contact.aroundRad(), List.of()),
                line -> new ArrayList<>())
            .add(new Term(contact.alongMm(), weights.get(i).floatValue(), c));
      }
    }
    return lines.entrySet().stream()
        .map(
            line ->
                new ContactLine(
                    line.getKey().conductor, line.getKey().aroundRad, List.copyOf(line.getValue())))
        .toList();
  }
}
