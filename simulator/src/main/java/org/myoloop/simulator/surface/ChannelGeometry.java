package org.myoloop.simulator.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.electrode.ElectrodeArray;
import org.myoloop.simulator.setup.Setup;

/** One channel of a layout: where its contacts are, and their weights in its montage. */
public record ChannelGeometry(ElectrodeArray array, List<Contact> contacts) {
  public ChannelGeometry {
    contacts = List.copyOf(contacts);
  }

  /** Returns every channel of a setup, in order, under a displacement. */
  static List<ChannelGeometry> of(Setup setup, ElectrodeDisplacement displacement) {
    List<ChannelGeometry> channels = new ArrayList<>();
    for (ElectrodeArray array : setup.layout().arrays()) {
      List<Contact> all = displacement.locate(array, setup);
      int columns = array.lattice().columns();
      for (int first = 0; first < array.channelRows() * columns; first++) {
        channels.add(
            new ChannelGeometry(
                array,
                IntStream.iterate(first, contact -> contact + columns)
                    .limit(array.montage().weights().size())
                    .mapToObj(all::get)
                    .toList()));
      }
    }
    return channels;
  }

  /** Returns every channel of a setup, in order, where its layout means it to be. */
  public static List<ChannelGeometry> asPlanned(Setup setup) {
    return of(setup.onFirstDay(), ElectrodeDisplacement.NONE);
  }

  /** Returns the middle of the channel's contacts. */
  public Contact centre() {
    Contact first = contacts.get(0);
    Contact last = contacts.get(contacts.size() - 1);
    return new Contact(
        (first.aroundRad() + last.aroundRad()) / 2, (first.alongMm() + last.alongMm()) / 2);
  }

  /**
   * Returns the muscle that the channel is for: the one that its array names, or else the one whose
   * belly is nearest in the average subject. What it picks up from any other is crosstalk.
   */
  public MuscleAnatomy muscle(LimbAnatomy limb) {
    return array
        .site()
        .muscle()
        .map(limb::muscle)
        .orElseGet(
            () ->
                Collections.min(
                    limb.muscles(),
                    Comparator.comparingDouble(muscle -> distanceMm(muscle, limb))));
  }

  private double distanceMm(MuscleAnatomy muscle, LimbAnatomy limb) {
    MuscleAnatomy.Belly belly = muscle.belly();
    double asideRad =
        VolumeConductor.shorterWayRad(centre().aroundRad() - Math.toRadians(belly.aroundDeg()))
            - Math.toRadians(belly.widthDeg()) / 2;
    double beyondMm = Math.abs(centre().alongMm() - belly.endPlateMm()) - muscle.halfSpanMm();
    return MathArrays.safeNorm(
        new double[] {
          Math.max(0, asideRad) * limb.radiusMm(), belly.topMm(), Math.max(0, beyondMm)
        });
  }
}
