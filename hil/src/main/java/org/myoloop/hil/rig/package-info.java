/** The one seam between estimators and their data: simulated, serial and replayed rigs. */
@NullMarked
package org.myoloop.hil.rig;

import org.jspecify.annotations.NullMarked;
