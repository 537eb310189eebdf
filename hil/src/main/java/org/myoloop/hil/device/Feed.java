package org.myoloop.hil.device;

import java.util.List;
import java.util.function.Supplier;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;

/**
 * What an emulated device has at its inputs.
 *
 * @param fullScales for each channel, the SI value that its converter reads as its greatest count
 * @param source starts the signals from their beginning
 */
public record Feed(List<Channel> channels, List<Double> fullScales, Supplier<SampleSource> source) {
  public Feed {
    channels = List.copyOf(channels);
    fullScales = List.copyOf(fullScales);
  }
}
