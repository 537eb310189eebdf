/** The BITalino (r)evolution, as firmware 5.2 speaks. */
@NullMarked
package org.myoloop.hil.bitalino;

import org.jspecify.annotations.NullMarked;
