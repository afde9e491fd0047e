/** The command line: one class for each command, with no logic of its own. Start at {@link dev.igex.cli.Main}. */
@NullMarked
package dev.igex.cli;

import org.jspecify.annotations.NullMarked;
