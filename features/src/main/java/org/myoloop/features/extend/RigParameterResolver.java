package org.myoloop.features.extend;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.rig.WiredDevice;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.opentest4j.TestAbortedException;

/**
 * Supplies the parameters that are marked {@link Emulated} or {@link OnRig}, and closes them after
 * the test.
 */
final class RigParameterResolver implements ParameterResolver {
  /** Before JUnit 5.13 a store closes only a CloseableResource, which later versions deprecate. */
  @SuppressWarnings("deprecation")
  private record Closer(Runnable action)
      implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    @Override
    public void close() {
      action.run();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.isAnnotated(Emulated.class) || parameter.isAnnotated(OnRig.class);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Consumer<Runnable> afterwards =
        action ->
            context
                .getStore(ExtensionContext.Namespace.create(getClass()))
                .put(new Object(), new Closer(action));
    Optional<OnRig> onRig = parameter.findAnnotation(OnRig.class);
    if (onRig.isPresent()) {
      RigRegistry rigs = new RigRegistry();
      afterwards.accept(rigs::close);
      return new VirtualRig(
          rigs.named(onRig.get().value()), onRig.get().population(), onRig.get().seed());
    }
    EmulatorConnection connection = powerOn(parameter.findAnnotation(Emulated.class).orElseThrow());
    afterwards.accept(connection::close);
    return connection
        .path()
        .orElseThrow(() -> new TestAbortedException("This system has no pseudo-terminals."));
  }

  private static EmulatorConnection powerOn(Emulated wanted) {
    Device device = Device.parse(wanted.value());
    TrialSource performance =
        VirtualRig.performance(wanted.protocol(), wanted.population(), wanted.seed(), 1);
    Recording signals;
    try (SampleSource source = performance.open()) {
      signals = Recording.drain(source);
    }
    return EmulatorConnection.onWallClock(
        WiredDevice.of(performance, signals.channels(), device)
            .powerOn(
                signals::play,
                device.lineBaud(),
                Arrays.stream(wanted.faults()).map(LinkFault::parse).toList(),
                wanted.seed()));
  }
}
