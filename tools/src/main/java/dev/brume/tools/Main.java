package dev.brume.tools;

import dev.brume.D3DException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Properties;
import javax.imageio.ImageIO;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code brume} command. It exits with 0 on success, 1 on a failure and 2 on a wrong command line. */
@Command(
        name = "brume",
        description = "Direct3D 9 for Java, on Vulkan.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            DemoCommand.class,
            ReplayCommand.class,
            CapsCommand.class,
            ShaderCommand.class,
            CacheCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        ImageIO.setUseCache(false); // Otherwise each picture passes through a temporary file.
        System.exit(commandLine().execute(arguments));
    }

    /** Returns the command, ready to be executed once. */
    public static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
    }

    /** Reports what a user can mend in one line. Anything else is a fault of Brume's, and keeps its stack trace. */
    private static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (!(cause instanceof IOException || cause instanceof D3DException)) {
            throw failure;
        }
        command.getErr().println("brume: " + describe(cause));
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": it exists, and is not a folder";
        }
        return String.valueOf(failure.getMessage());
    }

    /** Reads the version that Maven leaves in the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in =
                    Main.class.getResourceAsStream("/META-INF/maven/dev.brume/brume-tools/pom.properties")) {
                if (in != null) {
                    build.load(in);
                }
            }
            return new String[] {"brume " + build.getProperty("version", "(not packaged)")};
        }
    }
}
