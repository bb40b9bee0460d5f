package foaf.io.format;

import com.google.inject.Binder;
import com.google.inject.Module;

/** Binds the network formats. */
public final class FormatModule implements Module {
    @Override
    public void configure(Binder binder) {}
}
