package foaf.io.format;

import static foaf.io.format.InMemoryFiles.DETECT;
import static foaf.io.format.InMemoryFiles.FORMATS;
import static foaf.io.format.InMemoryFiles.bytes;
import static foaf.io.format.InMemoryFiles.parts;
import static foaf.io.format.InMemoryFiles.read;
import static foaf.io.format.InMemoryFiles.refused;
import static foaf.io.format.InMemoryFiles.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foaf.core.Network;
import foaf.core.NetworkBuilder;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArcsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            edgelist   ! 1 0|                   ! 1 0
            csv        ! source,target          ! 1,0
            tsv        ! source~target          ! 1~0
            gml        ! directed 1             ! source 1 target 0
            graphml    ! edgedefault="directed" ! source="1" target="0"
            gexf       ! edgetype="directed"    ! source="1" target="0"
            pajek      ! *Arcs                  ! |2 1|
            mtx        ! pattern general        ! |2 1|
            dot        ! digraph                ! 1 -> 0
            adjlist    ! |0|                    ! |1 0|
            matrix     ! |0,0,0|                ! |1,1,0|
            json       ! "directed": true       ! "source": 1, "target": 0
            cytoscape  ! "directed": true       ! "source": "1", "target": "0"
            graphology ! "type": "directed"     ! "source": "1", "target": "0"
            dl         ! edgelist1              ! |2 1|
            sif        ! 1~link                 ! link~0
            tgf        ! |#|                    ! |2 1|
            """)
    void anArcLeavesTheYoungerEnd(String format, String head, String arc) throws IOException {
        assertThat(new String(write(Network.complete(2), FORMATS.directed(FORMATS.named(format))), UTF_8))
                .contains(new String(bytes(head), UTF_8), new String(bytes(arc), UTF_8));
    }

    @Test
    void formatsWithoutArcsAreRefused() {
        refused(() -> FORMATS.directed(FORMATS.named("metis")), "metis cannot write arcs", "graphml");
        refused(() -> FORMATS.directed(FORMATS.named("lgl")), "lgl cannot write arcs");
    }

    /** The first arc of a small list, such as 3 2, must not pass for a line of sizes. */
    @Test
    void smallDirectedFilesReadBackAsTheSameEdges() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 2 + random.nextInt(7);
            NetworkBuilder builder = new NetworkBuilder();
            builder.addEdge(size - 1, random.nextInt(size - 1));
            for (int edge = random.nextInt(2 * size); edge > 0; edge--) {
                builder.addEdge(random.nextInt(size), random.nextInt(size));
            }
            Network network = builder.build();
            for (NetworkFormat format : FORMATS.all()) {
                if (format.withArcs().isPresent()) {
                    String name = "a." + format.extensions().get(0);
                    byte[] arcs = write(network, FORMATS.directed(format));
                    assertThat(parts(read(arcs, name, DETECT).network()))
                            .as(new String(arcs, UTF_8))
                            .isEqualTo(parts(
                                    read(write(network, format), name, DETECT).network()));
                }
            }
        }
    }
}
