package org.myoloop.features.plan;

import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Output;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.protocol.Protocol;

/**
 * Which channels of a trial an estimator is trained on.
 *
 * @param emg the EMG channels to keep; if empty, all of them
 * @param target the channel to estimate; if empty, the first that suits the estimator
 */
public record ChannelSelection(List<String> emg, Optional<String> target) {
  public static final ChannelSelection DEFAULT = new ChannelSelection(List.of(), Optional.empty());

  /**
   * Returns the selection with a target for protocols that never work the limb's first axis: the
   * channel of the first axis that they do work.
   */
  public ChannelSelection suitedTo(List<Protocol> protocols, Recording recording, Output output) {
    int axis =
        protocols.stream()
            .flatMap(protocol -> protocol.firstDirections().stream())
            .mapToInt(AxisDirection::axis)
            .min()
            .orElse(0);
    if (target.isPresent() || axis == 0) {
      return this;
    }
    List<String> ofAxis =
        recording.channels().stream()
            .filter(c -> c.role() != Role.EMG && protocols.get(0).limb().axisOf(c) == axis)
            .map(Channel::name)
            .toList();
    return ofAxis.isEmpty()
        ? this
        : new ChannelSelection(
            emg, Optional.of(output.defaultTarget(recording.select(ofAxis)).name()));
  }

  /** Splits a recording into the selected inputs and the truth. */
  public Example example(Recording recording, Output output) {
    List<String> kept =
        emg.stream()
            .map(
                name ->
                    Names.find("EMG channel", name, recording.channels(Role.EMG), Channel::name)
                        .name())
            .toList();
    Recording selected =
        recording.select(
            recording.channels().stream()
                .filter(c -> kept.isEmpty() || c.role() != Role.EMG || kept.contains(c.name()))
                .map(Channel::name)
                .toList());
    return Example.of(selected, target.orElseGet(() -> output.defaultTarget(recording).name()));
  }
}
