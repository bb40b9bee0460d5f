package foaf.analytics;

import foaf.core.BadInputException;

/** A plug-in's formula threw, or gave an impossible value. Unlike a formula that is missing, this is never skipped. */
final class FaultyFormulaException extends BadInputException {
    private static final long serialVersionUID = 1;

    FaultyFormulaException(String message) {
        super(message);
    }

    FaultyFormulaException(String message, Throwable cause) {
        super(message, cause);
    }
}
