/** The {@code loop} device: our own wire protocol, its driver and its emulator. */
@NullMarked
package org.myoloop.hil.loop;

import org.jspecify.annotations.NullMarked;
