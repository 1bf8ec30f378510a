/** The {@code brume} command. Its subcommands and options are its interface; its classes are not. */
@NullMarked
package dev.brume.tools;

import org.jspecify.annotations.NullMarked;
