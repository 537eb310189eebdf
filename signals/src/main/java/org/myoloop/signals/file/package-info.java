/** Opens text that people saved, and writes files so that a failure costs nothing. */
@NullMarked
package org.myoloop.signals.file;

import org.jspecify.annotations.NullMarked;
