package org.myoloop.signals.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.series.Samples;

class SignalQualityTest {
  private static List<String> warnings(
      double rateHz, DoubleBinaryOperator ofNoiseAndTime, int copies) {
    Random random = new Random(1);
    double[] values =
        IntStream.range(0, 5000)
            .mapToDouble(i -> ofNoiseAndTime.applyAsDouble(random.nextGaussian(), i / rateHz))
            .toArray();
    return SignalQuality.warnings(
        IntStream.range(0, copies)
            .mapToObj(
                c ->
                    new Trace(
                        new ChannelData(
                            ChannelHeading.of("emg_" + c),
                            SampleTimes.regular(0, rateHz, values.length),
                            Samples.of(values))))
            .toList());
  }

  @Test
  void eachInjectedFlawGivesExactlyOneWarning() {
    assertThat(warnings(1000, (noise, t) -> noise, 1)).isEmpty();
    assertThat(warnings(1000, (noise, t) -> Math.min(2, noise), 1))
        .singleElement()
        .asString()
        .startsWith("Clipping: emg_0 (2.");
    assertThat(warnings(1000, (noise, t) -> noise + Math.sin(2 * Math.PI * 60 * t), 1))
        .singleElement()
        .asString()
        .startsWith("Mains hum: emg_0 (60 Hz");
    assertThat(warnings(1000, (noise, t) -> 3, 1)).singleElement().asString().startsWith("Flat");
    assertThat(warnings(1000, (noise, t) -> noise, 2))
        .singleElement()
        .asString()
        .startsWith("Duplicate: emg_1");
    assertThat(warnings(200, (noise, t) -> noise, 1))
        .singleElement()
        .asString()
        .contains("too low");
  }
}
