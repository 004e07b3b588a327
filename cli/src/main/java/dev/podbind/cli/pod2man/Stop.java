package dev.podbind.cli.pod2man;

/** Ends the run with a message and one of pod2man's exit statuses. */
final class Stop extends Exception {
    static final int BAD_OPTION = 1;
    static final int BAD_FILE = 2;
    static final int DIED = 255;

    private static final long serialVersionUID = 1L;

    private final int status;

    Stop(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
