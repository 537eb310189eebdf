/** The virtual subject. {@link org.myoloop.simulator.Simulation} streams one trial. */
@NullMarked
package org.myoloop.simulator;

import org.jspecify.annotations.NullMarked;
