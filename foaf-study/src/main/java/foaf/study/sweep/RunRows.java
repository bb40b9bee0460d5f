package foaf.study.sweep;

import foaf.io.CsvRows;
import foaf.io.Numbers;
import foaf.io.runs.Experiment;
import foaf.stats.ensemble.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The rows of runs.csv. There may be millions, so the text that needs quoting is encoded once for each point. */
public final class RunRows {
    private final OutputStream out;
    private final List<byte[]> leads = new ArrayList<>();
    private final StringBuilder numbers = new StringBuilder();

    RunRows(Experiment experiment, OutputStream out) throws IOException {
        this.out = out;
        ParameterGrid grid = new ParameterGrid(experiment);
        List<String> columns = new ArrayList<>(List.of("seed", "run"));
        columns.addAll(experiment.measures());
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        CsvRows csv = new CsvRows(line);
        csv.write(grid.columns(columns));
        csv.flush();
        line.writeTo(out);
        for (int point = 0; point < experiment.points(); point++) {
            List<Object> cells = new ArrayList<>(grid.cells(point));
            cells.add(experiment.seed());
            line.reset();
            csv.write(cells);
            csv.flush();
            byte[] lead = line.toByteArray();
            lead[lead.length - 1] = ',';
            leads.add(lead);
        }
    }

    /** Writes the values of the runs of a schedule, or nothing if there are none. */
    public static void write(Experiment experiment, Schedule schedule, List<double[]> runs, OutputStream out)
            throws IOException {
        if (!runs.isEmpty()) {
            RunRows rows = new RunRows(experiment, out);
            for (int position = 0; position < runs.size(); position++) {
                rows.write(schedule.point(position), schedule.run(position), runs.get(position));
            }
        }
    }

    void write(int point, long run, double[] values) throws IOException {
        numbers.setLength(0);
        numbers.append(run);
        for (double value : values) {
            numbers.append(',').append(Double.isNaN(value) ? "" : Numbers.full(value));
        }
        out.write(leads.get(point));
        out.write(numbers.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    }
}
