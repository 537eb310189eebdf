package org.myoloop.hil.rig;

import java.util.function.Consumer;
import org.myoloop.signals.SampleSource;

/**
 * What a closed loop acts on: a virtual subject with an exoskeleton or a cursor.
 *
 * @param signals the subject's, which end when the trial does
 * @param commands takes each command as it arrives
 */
public record Plant(SampleSource signals, Consumer<double[]> commands) {}
