/** Devices that send fixed frames of bytes, whose layout the user describes in settings. */
@NullMarked
package org.myoloop.hil.binary;

import org.jspecify.annotations.NullMarked;
