/** An emulator behind a cable that can go wrong, on the wall clock or on a virtual one. */
@NullMarked
package org.myoloop.hil.emulation;

import org.jspecify.annotations.NullMarked;
