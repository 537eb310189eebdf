/** Electrode arrays: their contacts, and the montages that make channels of them. */
@NullMarked
package org.myoloop.simulator.electrode;

import org.jspecify.annotations.NullMarked;
