/** From the skin to numbers: contact, interference, the amplifier, sensors and the converter. */
@NullMarked
package org.myoloop.simulator.instrument;

import org.jspecify.annotations.NullMarked;
