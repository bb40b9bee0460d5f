package foaf.cli.command;

import foaf.cli.support.FoafCommand;
import foaf.cli.support.Sizes;
import foaf.cli.wiring.Wiring;
import foaf.core.ExactDistribution;
import foaf.core.ExactLaw;
import foaf.core.Growth;
import foaf.core.RuleType;
import foaf.io.Numbers;
import foaf.io.Table;
import foaf.stats.Measures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "exact",
        header = "Give the exact law of a small network under any rule.",
        description = "Replays the rule down every branch of its choices. Most rules reach n=8 in seconds; a request"
                + " past 30 million networks or 300 million branches is refused.",
        footer = {"  foaf exact friend:q=0.5,nq=2 -n 7", "  foaf exact friend:q=0.5,nq=1 -n 7 --distribution triangles"
        })
final class ExactCommand extends FoafCommand {
    @Parameters(paramLabel = "MODEL", description = "The rule and its values, as in 'foaf rules'.")
    private String model = "";

    @Option(
            names = "-n",
            required = true,
            paramLabel = "N",
            converter = Sizes.class,
            description = "The number of vertices.")
    private long size;

    @Option(names = "--distribution", paramLabel = "MEASURE", description = "Also give this measure's whole law.")
    private @Nullable String shown;

    @Option(names = "--start", paramLabel = "FILE", description = "Start from this network.")
    private @Nullable Path start;

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private Wiring wiring = new Wiring();

    @Override
    protected int run() throws IOException {
        Growth growth = Growth.of(wiring.rules().parse(model));
        growth = input.readStart(start, wiring, this).map(growth::from).orElse(growth);
        growth.requireSize(size);
        Measures measures = wiring.get(Measures.class);
        String wanted = shown == null || shown.equals(ExactMeasures.CLIQUES)
                ? shown
                : measures.named(shown).name();
        ExactLaw law = ExactLaw.of(growth, (int) size);
        ExactMeasures exact = new ExactMeasures(law, (int) size);
        Map<String, ExactDistribution> distributions = exact.distributions(measures);

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", RuleType.describe(growth.rule()));
        json.put("n", size);
        json.put("networks", law.networks());
        Table moments = new Table("measure", "mean", "sd");
        distributions.forEach((name, distribution) -> {
            json.put(name, distribution.mean());
            json.put(name + "_sd", distribution.sd());
            moments.add(name, distribution.mean(), distribution.sd());
            if (distribution.undefined() > 0) {
                json.put(name + "_undefined", distribution.undefined());
                note(name + " is undefined with probability " + Numbers.brief(distribution.undefined())
                        + "; its mean and sd are over the other networks");
            }
        });
        Table degrees = exact.degrees();
        json.put("degrees", degrees);
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT, "%s at n=%d, exact; possible networks: %,d", json.get("model"), size, law.networks()));
        text.append("\n\n").append(moments).append('\n').append(degrees);
        ExactDistribution whole = distributions.get(wanted);
        if (whole != null) {
            Table values = new Table("value", "p");
            whole.probabilities().forEach(values::add);
            json.put("distribution", values);
            text.append("\nThe law of ").append(shown).append(":\n").append(values);
        }
        print(() -> json, text::toString);
        return DONE;
    }
}
