package foaf.cli.paper;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Binds the figures. */
public final class PaperModule implements Module {
    @Override
    public void configure(Binder binder) {}
}
