package foaf.core.support;

import foaf.core.BadInputException;

/** Checks of what a user asked for. The message is built in any case, so these are not for inner loops. */
public final class Require {
    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }

    public static void not(boolean fault, String message) {
        that(!fault, message);
    }

    public static void between(String name, long value, long least, long most) {
        that(value >= least && value <= most, name + " must be from " + least + " to " + most + ", not " + value);
    }
}
