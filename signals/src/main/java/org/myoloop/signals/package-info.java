/** What every module speaks: channels, units, blocks of samples, recordings and errors. */
@NullMarked
package org.myoloop.signals;

import org.jspecify.annotations.NullMarked;
