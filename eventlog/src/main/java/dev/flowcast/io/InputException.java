package dev.flowcast.io;

/** The user's input or usage is wrong. The message names the file, the place and the way out. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
