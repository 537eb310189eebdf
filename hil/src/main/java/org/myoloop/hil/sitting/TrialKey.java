package org.myoloop.hil.sitting;

import java.util.List;
import org.myoloop.hil.rig.TrialCondition;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.file.Sha256;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;

/**
 * What makes two scenarios' trials the same, in terms that are written down with a saved one.
 *
 * @param number tells a training trial from each test trial
 * @param cues a digest of every target and its time
 * @param conditions each step and trial that came before it in its scenario
 */
public record TrialKey(
    String protocol, int number, String cues, boolean untilExhausted, List<String> conditions) {
  private static final int DIGEST_CHARS = 16;

  public TrialKey {
    conditions = List.copyOf(conditions);
  }

  public static TrialKey of(TrialSource.Performance trial, boolean untilExhausted) {
    // A profile is named by its path, which depends on where the command was given.
    return new TrialKey(
        trial.name().replaceFirst(".*[/\\\\]", ""),
        trial.trial(),
        digestOf(trial.cues()),
        untilExhausted,
        trial.conditions().stream().map(TrialCondition::text).toList());
  }

  /** Returns the key of a trial whose cues depend on something besides its protocol. */
  public TrialKey cuedBy(String more) {
    return new TrialKey(
        protocol,
        number,
        Sha256.of(cues + more).substring(0, DIGEST_CHARS),
        untilExhausted,
        conditions);
  }

  /**
   * Spells each value out, so that the digest does not depend on how a release prints its classes.
   */
  public static String digestOf(Protocol cues) {
    StringBuilder text =
        new StringBuilder(cues.limb().name()).append(' ').append(number(cues.seconds()));
    for (Phase phase : cues.phases()) {
      text.append(
          "\n%s %s %s %s %s %s"
              .formatted(
                  number(phase.seconds()),
                  phase.load().kind().label(),
                  number(phase.load().siSize()),
                  phase.eased(),
                  phase.gesture(),
                  phase.byFeel()));
      phase
          .targets()
          .forEach(
              target ->
                  text.append(
                      " %s %s %s"
                          .formatted(target.axis(), number(target.from()), number(target.to()))));
    }
    return Sha256.of(text.toString()).substring(0, DIGEST_CHARS);
  }

  private static String number(double value) {
    return Numbers.decimals(value, 6);
  }
}
