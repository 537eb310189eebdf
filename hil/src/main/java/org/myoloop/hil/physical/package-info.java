/** Rigs that a rig file describes: with a person in them, or with a board in the loop. */
@NullMarked
package org.myoloop.hil.physical;

import org.jspecify.annotations.NullMarked;
