/** Digital filters: designed once, then run causally or forwards and backwards. */
@NullMarked
package org.myoloop.signals.filter;

import org.jspecify.annotations.NullMarked;
