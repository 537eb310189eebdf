/**
 * The trials of one sitting with a person, kept in a folder so that each is performed only once.
 */
@NullMarked
package org.myoloop.hil.sitting;

import org.jspecify.annotations.NullMarked;
