package org.myoloop.hil.loop;

import java.nio.ShortBuffer;
import org.myoloop.hil.device.Pace;
import org.myoloop.signals.Role;

/** What host and device say to each other. {@link Wire} has the bytes. */
sealed interface Message {
  /** The version of the protocol. */
  int VERSION = 1;

  /** Stops any stream, and asks for a description followed by each channel. */
  record Hello(int version) implements Message {}

  /** Starts a stream from its frame 0. It may be repeated, so a running stream ignores it. */
  record Start(Pace pace) implements Message {}

  record Stop() implements Message {}

  record Ping(int token) implements Message {}

  /** In lock-step, asks for frames. Asking for the same ones again repeats the answer. */
  record Request(int firstFrame, int frames) implements Message {}

  record Description(int version, int channels, float rateHz, String name) implements Message {}

  /** One channel, whose value is count × scale + offset. */
  record ChannelInfo(int index, Role role, float scale, float offset, String unit, String name)
      implements Message {}

  /** The stream is over, after so many frames. */
  record End(int frames) implements Message {}

  record Pong(int token, int deviceMicros) implements Message {}

  /**
   * Consecutive frames. The frame's number and the device's clock both wrap at 2³².
   *
   * @param deviceMicros when the first of them was sampled
   * @param counts each frame's channels in turn
   */
  record Samples(int firstFrame, int deviceMicros, ShortBuffer counts) implements Message {}
}
