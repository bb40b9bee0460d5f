package foaf.core.support;

import java.util.function.Consumer;

/**
 * The options of an immutable class whose methods return changed copies of it. The class keeps a private subclass in a
 * final field, and changes only the fresh copy that {@link #with} gives it:
 *
 * <pre>{@code
 * public Study seed(long seed) {
 *     return new Study(options.with(copy -> copy.seed = seed));
 * }
 * }</pre>
 *
 * <p>The copy is shallow, so each field must hold an immutable value.
 *
 * @param <S> the subclass itself
 */
public abstract class Settings<S extends Settings<S>> implements Cloneable {
    protected Settings() {}

    @SuppressWarnings("unchecked") // A clone has the class of its original.
    public final S with(Consumer<S> change) {
        try {
            S copy = (S) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
