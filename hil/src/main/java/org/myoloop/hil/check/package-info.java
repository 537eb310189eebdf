/**
 * Checks of a driver against an emulator or a capture, and of a board against its own test signal.
 */
@NullMarked
package org.myoloop.hil.check;

import org.jspecify.annotations.NullMarked;
