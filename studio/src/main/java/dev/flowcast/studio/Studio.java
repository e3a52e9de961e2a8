package dev.flowcast.studio;

import dev.flowcast.io.InputException;
import dev.flowcast.learning.TrainingOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;

/** A running studio. It listens on loopback only. */
public final class Studio implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int HIGHEST_PORT = 65_535;

    private final Server server = new Server();
    private final ServerConnector connector;
    private @Nullable Api api;

    private Studio() {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        server.addConnector(connector);
    }

    /**
     * @param workspace created if it is absent
     * @param port 0 for any free one
     * @param training how to train, apart from the time zone, which each log has its own of
     */
    public static Studio start(Path workspace, int port, long largestUploadBytes, TrainingOptions training) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException(
                    "The port cannot be %d. Choose one up to %d, or 0 for any free one.".formatted(port, HIGHEST_PORT));
        }
        if (largestUploadBytes < 1) {
            throw new InputException("The upload limit must be above zero.");
        }
        Studio studio = new Studio();
        studio.listen(port);
        try {
            studio.api = new Api(new Workspace(workspace), training, largestUploadBytes);
            studio.server.setHandler(new Guard(studio.api.router()));
            studio.server.start();
        } catch (Exception failure) {
            studio.close();
            throw failure instanceof InputException input ? input : new IllegalStateException(failure);
        }
        return studio;
    }

    private void listen(int port) {
        connector.setPort(port);
        try {
            connector.open();
        } catch (IOException taken) {
            throw new InputException(
                    "Cannot listen on port %d. If a studio is running there, use it; if not, choose another --port."
                            .formatted(port),
                    taken);
        }
    }

    public URI address() {
        return URI.create("http://%s:%s/".formatted(LOOPBACK, connector.getLocalPort()));
    }

    /** Waits until the studio is closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    /** Cancels whatever is running. What was finished stays in the workspace. */
    @Override
    public void close() {
        if (api != null) {
            api.close();
        }
        try {
            server.stop();
        } catch (Exception failure) {
            throw new IllegalStateException("The server did not stop", failure);
        } finally {
            connector.close();
        }
    }
}
