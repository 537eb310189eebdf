/** The Backyard Brains Muscle SpikerShield and the SpikerBoxes that are serial ports. */
@NullMarked
package org.myoloop.hil.spikerbox;

import org.jspecify.annotations.NullMarked;
