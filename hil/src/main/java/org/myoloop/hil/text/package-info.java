/** Devices that print a line for each sample: Arduino and MyoWare sketches, and the OpenScale. */
@NullMarked
package org.myoloop.hil.text;

import org.jspecify.annotations.NullMarked;
