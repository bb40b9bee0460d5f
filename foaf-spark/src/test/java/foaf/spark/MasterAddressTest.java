package foaf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foaf.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"local", "local[2]", "local[*]", "local[4,2]"})
    void aLocalMasterStaysOnLoopback(String text) {
        assertThat(MasterAddress.of(text, null).probe()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2",
                "local2",
                "local[0]",
                "local[-1]",
                "local[99999999999]",
                "yarn",
                "127.0.0.1:7077",
                "http://127.0.0.1:7077",
                "spark://",
                "spark://127.0.0.1",
                "spark://127.0.0.1:0",
                "spark://127.0.0.1:70777",
                "spark://127.0.0.1:7077/",
                "spark://127.0.0.1:7077,",
                "spark://a b:7077"
            })
    void aMalformedMasterIsRefusedWithTheFormsThatWork(String text) {
        assertThatThrownBy(() -> MasterAddress.of(text, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'" + text + "'", "local[THREADS]", "spark://HOST:PORT");
    }

    @Test
    void submitIsTheMasterOfSparkSubmit() {
        assertThat(MasterAddress.of("submit", "yarn").url()).isEqualTo("yarn");
        assertThat(MasterAddress.of("local[2]", "yarn").url()).isEqualTo("local[2]");
        assertThatThrownBy(() -> MasterAddress.of("submit", null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("spark-submit");
    }

    @Test
    void oneLiveMasterAmongSeveralIsEnoughAndNoneIsAnError() throws IOException {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        // A socket that is bound and does not listen keeps its port both closed and ours.
        try (Socket closed = new Socket();
                ServerSocket open = new ServerSocket(0, 1, loopback)) {
            closed.bind(new InetSocketAddress(loopback, 0));
            String dead = "spark://127.0.0.1:" + closed.getLocalPort();
            assertThat(MasterAddress.of(dead + ",127.0.0.1:" + open.getLocalPort(), null)
                            .probe())
                    .isTrue();
            assertThatThrownBy(() -> new SparkCluster()
                            .connect(dead, List.of(), getClass().getClassLoader()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot reach the Spark master at " + dead);
        }
    }
}
