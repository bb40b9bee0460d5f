package foaf.core;

import foaf.core.contract.RuleFailure;

/** A rule threw, or broke the contract of {@link AttachmentRule}. The message names the rule and the step. */
public final class RuleException extends BadInputException {
    private static final long serialVersionUID = 1;

    RuleException(RuleFailure failure) {
        super(String.valueOf(failure.getMessage()), failure.getCause());
    }
}
