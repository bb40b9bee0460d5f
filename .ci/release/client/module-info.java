/** A user's program, compiled against the release and run on this build. */
open module client {
    requires foaf.cli;
}
