package foaf.spark;

import foaf.core.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The address of a Spark master. It is checked here because Spark retries a dead address for a minute, and then fails
 * in words that do not name the cause.
 *
 * @param standalone the hosts of a {@code spark://} address; empty for any other kind
 */
record MasterAddress(String url, List<URI> standalone) {
    private static final String SUBMITTED = "submit";
    private static final String SCHEME = "spark://";
    private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*[1-9]\\d{0,3})?])?");
    private static final int LAST_PORT = 65_535;
    private static final int CONNECT_MILLIS = 10_000;

    /** Reads what the user wrote. {@code submitted} is the master that spark-submit was given, if it started us. */
    static MasterAddress of(String text, @Nullable String submitted) {
        String url = text.equals(SUBMITTED) ? submitted : text;
        if (url == null) {
            throw new BadInputException("the master 'submit' stands for the one given to spark-submit, "
                    + "which did not start this program; name a master, such as 'local[2]' or spark://HOST:7077");
        }
        if (url.startsWith(SCHEME)) {
            List<URI> hosts = new ArrayList<>();
            for (String host : url.substring(SCHEME.length()).split(",", -1)) {
                hosts.add(address(host, url));
            }
            return new MasterAddress(url, List.copyOf(hosts));
        }
        // Only spark-submit brings the classes for the other kinds, such as YARN and Kubernetes.
        if (LOCAL.matcher(url).matches() || url.equals(submitted)) {
            return new MasterAddress(url, List.of());
        }
        throw malformed(url);
    }

    boolean isLocal() {
        return LOCAL.matcher(url).matches();
    }

    /** Checks that something listens at a standalone address, and tells whether Spark runs on loopback alone. */
    boolean probe() {
        List<String> reasons = new ArrayList<>();
        for (URI host : standalone) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host.getHost(), host.getPort()), CONNECT_MILLIS);
                return socket.getInetAddress().isLoopbackAddress();
            } catch (IOException e) {
                reasons.add(e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage()));
            }
        }
        if (standalone.isEmpty()) {
            return isLocal();
        }
        throw new BadInputException("cannot reach the Spark master at " + url + " (" + String.join("; ", reasons)
                + "); check the address, and that the master is running");
    }

    private static URI address(String hostAndPort, String url) {
        try {
            URI uri = new URI(SCHEME + hostAndPort);
            if (hostAndPort.equals(uri.getHost() + ":" + uri.getPort())
                    && uri.getPort() > 0
                    && uri.getPort() <= LAST_PORT) {
                return uri;
            }
            throw malformed(url);
        } catch (URISyntaxException e) {
            throw malformed(url);
        }
    }

    private static BadInputException malformed(String url) {
        return new BadInputException("'" + url + "' is not a Spark master that foaf can use; write 'local[THREADS]' or "
                + "spark://HOST:PORT, or run foaf-spark.jar through spark-submit and name the master 'submit'");
    }
}
