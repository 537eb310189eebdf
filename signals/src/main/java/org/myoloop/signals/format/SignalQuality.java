package org.myoloop.signals.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.analysis.SensorFaults;
import org.myoloop.signals.analysis.Spectrum;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.series.Samples;

/**
 * Checks a recording for flat, duplicate, clipped or spiking channels, mains hum, gaps and low
 * rates.
 */
public final class SignalQuality {
  /** Surface EMG has power up to about 450 Hz. */
  private static final double MIN_EMG_HZ = 900;

  private static final double MIN_CLIPPED_FRACTION = 0.001;

  /** Less clipping than this hardly changes an envelope, and nor do fewer spikes than these. */
  private static final double SEVERE_CLIPPED_FRACTION = 0.01;

  private static final int SEVERE_EMG_SPIKES = 3;
  private static final Set<Role> MEASURED_EFFORTS = Set.of(Role.TORQUE, Role.FORCE);

  private static final double HUM_WINDOW_SECONDS = 2;

  /** Hum is reported if its spectral line holds more than this fraction of the power. */
  private static final double MIN_HUM_FRACTION = 0.05;

  /** A slow signal has next to no power in the band of EMG, and a line in that little is no hum. */
  private static final double MIN_EMG_BAND_SHARE = 1e-3;

  /** The line must also exceed the power of the neighbouring frequencies by this factor. */
  private static final double MIN_HUM_PROMINENCE = 4;

  private SignalQuality() {}

  /** Returns one warning for each kind of flaw found. */
  public static List<String> warnings(List<Trace> traces) {
    return SignalFlaw.warnings(flaws(traces.stream().map(Trace::data).toList()));
  }

  /**
   * Returns the flaws of a recording's channels. Its lost samples are passed over, and its rate is
   * taken as chosen.
   */
  public static List<SignalFlaw> flaws(Recording recording) {
    List<ChannelData> channels = new ArrayList<>();
    for (int c = 0; c < recording.channels().size(); c++) {
      Channel channel = recording.channels().get(c);
      double[] values =
          Arrays.stream(recording.samples(c))
              .filter(Double::isFinite)
              .map(value -> channel.displayUnit().fromSi(channel.unit().toSi(value)))
              .toArray();
      if (values.length > 1) {
        channels.add(
            new ChannelData(
                ChannelHeading.of(channel),
                SampleTimes.regular(0, recording.rateHz(), values.length),
                Samples.of(values)));
      }
    }
    return flaws(channels).stream()
        .filter(flaw -> flaw.kind() != SignalFlaw.Kind.LOW_RATE)
        .toList();
  }

  /** If no channel is marked as EMG, those with no known role are checked as if they were. */
  private static List<SignalFlaw> flaws(List<ChannelData> channels) {
    boolean hasEmg = channels.stream().anyMatch(data -> data.heading().role() == Role.EMG);
    List<SignalFlaw> flaws = new ArrayList<>();
    List<ChannelData> varying = new ArrayList<>();
    for (ChannelData data : channels) {
      String name = data.heading().name();
      boolean isEmg = data.heading().role() == Role.EMG;
      SensorFaults sensor = new SensorFaults(data.values(), data.times().rateHz());
      if (sensor.isConstant()) {
        flaws.add(new SignalFlaw(SignalFlaw.Kind.FLAT, name, "", isEmg));
      } else {
        varying.add(data);
        duplicate(data, varying)
            .ifPresent(
                same -> flaws.add(new SignalFlaw(SignalFlaw.Kind.DUPLICATE, name, same, false)));
        flaws.addAll(
            isEmg || (!hasEmg && data.heading().role() == Role.OTHER)
                ? ofEmg(data, sensor)
                : ofMechanics(data, sensor));
      }
      gaps(data)
          .ifPresent(gaps -> flaws.add(new SignalFlaw(SignalFlaw.Kind.GAPS, name, gaps, false)));
      lowRate(data)
          .filter(any -> isEmg || (!hasEmg && data.heading().isUnnamed()))
          .ifPresent(
              rate -> flaws.add(new SignalFlaw(SignalFlaw.Kind.LOW_RATE, name, rate, false)));
    }
    return flaws;
  }

  private static List<SignalFlaw> ofEmg(ChannelData data, SensorFaults sensor) {
    String name = data.heading().name();
    boolean isEmg = data.heading().role() == Role.EMG;
    List<SignalFlaw> flaws = new ArrayList<>();
    if (isEmg) {
      sensor
          .deadSeconds()
          .ifPresent(
              seconds ->
                  flaws.add(
                      new SignalFlaw(
                          SignalFlaw.Kind.FLAT, name, "for " + Unit.SECOND.format(seconds), true)));
    }
    Optional<SensorFaults.Spikes> spikes = sensor.spikes();
    spikes.ifPresent(
        found -> flaws.add(spikes(data, found, isEmg && found.count() >= SEVERE_EMG_SPIKES)));
    double clipped = sensor.clippedShare();
    // Spikes that reach a rail are not a matter of gain.
    if (clipped >= MIN_CLIPPED_FRACTION
        && clipped * data.samples() > 2.0 * spikes.map(SensorFaults.Spikes::count).orElse(0)) {
      flaws.add(clipping(name, clipped, isEmg && clipped >= SEVERE_CLIPPED_FRACTION));
    }
    hum(data).ifPresent(hum -> flaws.add(new SignalFlaw(SignalFlaw.Kind.HUM, name, hum, false)));
    return flaws;
  }

  private static List<SignalFlaw> ofMechanics(ChannelData data, SensorFaults sensor) {
    boolean isEffort = MEASURED_EFFORTS.contains(data.heading().role());
    if (!isEffort && data.heading().role() != Role.ANGLE) {
      return List.of();
    }
    Optional<SensorFaults.Spikes> spikes = sensor.excursions().or(sensor::spikes);
    if (spikes.isPresent()) {
      return List.of(spikes(data, spikes.get(), true));
    }
    double saturated = isEffort ? sensor.saturatedShare() : 0;
    return saturated > 0 ? List.of(clipping(data.heading().name(), saturated, true)) : List.of();
  }

  private static SignalFlaw clipping(String name, double share, boolean isSevere) {
    return new SignalFlaw(
        SignalFlaw.Kind.CLIPPING, name, Unit.PERCENT.format(share) + " of samples", isSevere);
  }

  private static SignalFlaw spikes(ChannelData data, SensorFaults.Spikes found, boolean isSevere) {
    return new SignalFlaw(
        SignalFlaw.Kind.SPIKES,
        data.heading().name(),
        "%d, reaching %s"
            .formatted(found.count(), new Quantity(found.farthest(), data.heading().unit())),
        isSevere);
  }

  private static Optional<String> duplicate(ChannelData data, List<ChannelData> all) {
    return all.subList(0, all.indexOf(data)).stream()
        .filter(
            other ->
                other.samples() == data.samples()
                    && IntStream.range(0, data.samples())
                        .allMatch(i -> other.value(i) == data.value(i)))
        .findFirst()
        .map(other -> "the same as " + other.heading().name());
  }

  private static Optional<String> hum(ChannelData data) {
    double rateHz = data.times().rateHz();
    if (rateHz < 150 || rateHz > 1e5 || data.samples() < rateHz) {
      return Optional.empty();
    }
    Spectrum spectrum = Spectrum.welch(data.values(), rateHz, HUM_WINDOW_SECONDS);
    if (spectrum.band(20, 450).power() < MIN_EMG_BAND_SHARE * StatUtils.variance(data.values())) {
      return Optional.empty();
    }
    return IntStream.of(50, 60)
        .boxed()
        .flatMap(
            hz -> {
              double linePower = spectrum.band(hz - 1.5, hz + 1.5).power();
              double backgroundPower = (spectrum.band(hz - 7.5, hz + 7.5).power() - linePower) / 4;
              double fraction = (linePower - backgroundPower) / spectrum.band(20, 450).power();
              return linePower > MIN_HUM_PROMINENCE * backgroundPower && fraction > MIN_HUM_FRACTION
                  ? Stream.of(
                      "%d Hz has %s of the power".formatted(hz, Unit.PERCENT.format(fraction)))
                  : Stream.empty();
            })
        .findFirst();
  }

  private static Optional<String> gaps(ChannelData data) {
    return Optional.of(data.gaps())
        .filter(gaps -> gaps > 0)
        .map(
            gaps ->
                "%d, up to %s".formatted(gaps, Unit.MILLISECOND.format(data.longestGapSeconds())));
  }

  private static Optional<String> lowRate(ChannelData data) {
    return Optional.of(data.times().rateHz()).filter(hz -> hz < MIN_EMG_HZ).map(Unit.HERTZ::format);
  }
}
