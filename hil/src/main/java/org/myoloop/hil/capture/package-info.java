/** Raw bytes with their times: writing them down, and playing them again. */
@NullMarked
package org.myoloop.hil.capture;

import org.jspecify.annotations.NullMarked;
