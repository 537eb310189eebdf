package org.myoloop.simulator.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.LimbAnatomy;

/**
 * Options that modify a built-in protocol or a target profile. Values are in SI units.
 *
 * @param parts a section of the protocol is kept only if it has all of these names; a gesture, if
 *     it is among them
 */
public record ProtocolVariation(
    List<String> parts,
    boolean shortened,
    OptionalDouble effort,
    Optional<String> direction,
    Optional<Load> load,
    OptionalDouble seconds) {
  /** Returns these options with another effort, a fraction of the subject's strength. */
  public ProtocolVariation at(double newEffort) {
    return new ProtocolVariation(
        parts, shortened, OptionalDouble.of(newEffort), direction, load, seconds);
  }

  /** Returns a built-in protocol with these options applied. */
  public Protocol of(Protocols builtIn) {
    double chosenEffort = effort.orElse(builtIn.defaultEffort());
    Protocol protocol = builtIn.at(effort, shortened, parts);
    if (direction.isPresent()) {
      if (!protocol.isSteadyHold()) {
        throw new InputException(
            "%s has its own directions. Only a hold takes one.".formatted(builtIn.label()));
      }
      protocol =
          Protocols.hold(protocol.limb(), protocol.limb().direction(direction.get()), chosenEffort);
    }
    return applyLoadAndLength(protocol);
  }

  /** Reads a target profile, and applies the load and the length. Other options are errors. */
  public Protocol of(Path profile, LimbAnatomy limb) {
    if (!parts.isEmpty() || shortened || effort.isPresent() || direction.isPresent()) {
      throw new InputException(
          "%s sets its own efforts, directions and repetitions. Change them in the file."
              .formatted(profile));
    }
    return applyLoadAndLength(TargetProfileFile.read(profile, limb));
  }

  private Protocol applyLoadAndLength(Protocol protocol) {
    return load.map(protocol::against).orElse(protocol).lasting(seconds.orElse(protocol.seconds()));
  }
}
