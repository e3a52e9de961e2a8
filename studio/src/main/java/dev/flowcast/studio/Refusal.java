package dev.flowcast.studio;

import org.eclipse.jetty.http.HttpStatus;

/** A request that cannot be met, with its HTTP status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal notFound(String what) {
        return new Refusal(HttpStatus.NOT_FOUND_404, "There is no such %s in this workspace.".formatted(what));
    }

    int status() {
        return status;
    }
}
