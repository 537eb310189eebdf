package org.myoloop.hil.physical;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.myoloop.hil.sitting.TrialKey;

/**
 * A trial that a run needs from a person.
 *
 * @param seconds its length; for a hold to exhaustion, a guess
 * @param instructions what the operator must bring about before it
 * @param saved the file that has it already
 */
public record PlannedTrial(
    TrialKey key, double seconds, List<String> instructions, Optional<Path> saved) {}
