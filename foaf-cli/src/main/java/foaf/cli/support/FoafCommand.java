package foaf.cli.support;

import foaf.core.BadInputException;
import java.io.IOException;

/**
 * One command. picocli fills its arguments, and Guice then builds it with the catalogues that it needs, which by then
 * hold what the plug-ins among those arguments add.
 */
public interface FoafCommand<A extends CommonArguments> {
    /** The exit code of a command that did its job. */
    int DONE = 0;

    /** The exit code of a failed check or claim, or a failure of the machine. */
    int FAILED = 1;

    /** The exit code of bad usage, bad input or a request past a limit. */
    int REFUSED = 2;

    /** Does the job and returns the exit code. Bad input is a {@link BadInputException}. */
    int run(A args, Console console) throws IOException;
}
