/** One class for each command. */
@NullMarked
package org.litinversion.app.internal.commands;

import org.jspecify.annotations.NullMarked;
