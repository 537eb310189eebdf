package org.myoloop.hil.device;

import java.util.List;
import org.apiguardian.api.API;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/** A base class for decorators of an {@link Acquisition}: it forwards every call to another one. */
@API(status = API.Status.STABLE, since = "0.1")
public abstract class Relay implements Acquisition {
  /** The acquisition that calls are forwarded to. */
  protected final Acquisition inner;

  protected Relay(Acquisition inner) {
    this.inner = inner;
  }

  @Override
  public List<Channel> channels() {
    return inner.channels();
  }

  @Override
  public boolean read(Block into) {
    return inner.read(into);
  }

  @Override
  public long dueNanos(int frame) {
    return inner.dueNanos(frame);
  }

  @Override
  public long arrivalNanos() {
    return inner.arrivalNanos();
  }

  @Override
  public long nowNanos() {
    return inner.nowNanos();
  }

  @Override
  public boolean hasClock() {
    return inner.hasClock();
  }

  @Override
  public Health health() {
    return inner.health();
  }

  @Override
  public List<String> notes() {
    return inner.notes();
  }

  @Override
  public String identity() {
    return inner.identity();
  }

  @Override
  public void actuate(double... shares) {
    inner.actuate(shares);
  }

  @Override
  public void close() {
    inner.close();
  }
}
