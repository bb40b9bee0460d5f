package foaf.cli.command;

import picocli.CommandLine.Mixin;

/** A command that draws random numbers on the threads of this machine. */
abstract class SeededCommand extends PluginCommand {
    @Mixin
    final SeedOption seed = new SeedOption();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();
}
