/** The {@code myoloop} command: it parses, calls and prints. */
@NullMarked
package org.myoloop.cli;

import org.jspecify.annotations.NullMarked;
