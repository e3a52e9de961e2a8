package dev.flowcast.studio;

import dev.flowcast.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Hands a request to the action for its method and path, and turns failures into answers. */
final class Router extends Handler.Abstract {
    @FunctionalInterface
    interface Action {
        void answer(Exchange exchange) throws IOException;
    }

    private record Route(String method, Pattern path, Action action) {}

    private final List<Route> routes = new ArrayList<>();

    Router on(String method, String pathPattern, Action action) {
        routes.add(new Route(method, Pattern.compile(pathPattern), action));
        return this;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        try {
            dispatch(request, response);
        } catch (RuntimeException | OutOfMemoryError failure) {
            int status = failure instanceof Refusal refusal
                    ? refusal.status()
                    : failure instanceof InputException
                            ? HttpStatus.BAD_REQUEST_400
                            : HttpStatus.INTERNAL_SERVER_ERROR_500;
            new Exchange(request, response, List.of()).refuse(status, explain(failure));
        }
        callback.succeeded();
        return true;
    }

    /** What to tell the user. The details of our own faults go to standard error. */
    static String explain(Throwable failure) {
        if (failure instanceof Refusal || failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "Out of memory. Start the studio with more, as in FLOWCAST_OPTS=-Xmx8g.";
        }
        failure.printStackTrace(System.err);
        return "An internal error occurred. Please report it, with the details in the studio's terminal.";
    }

    private void dispatch(Request request, Response response) throws IOException {
        for (Route route : routes) {
            Matcher match = route.path().matcher(request.getHttpURI().getDecodedPath());
            if (route.method().equals(request.getMethod()) && match.matches()) {
                List<String> parts = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .toList();
                route.action().answer(new Exchange(request, response, parts));
                return;
            }
        }
        throw Refusal.notFound("page");
    }
}
