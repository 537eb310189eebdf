/** PhysioNet's WFDB records. */
@NullMarked
package org.myoloop.signals.format.wfdb;

import org.jspecify.annotations.NullMarked;
