package org.longwatch.topology.internal;

/** A network that is too large to read. The message is for the user. */
final class PastLimit extends RuntimeException {

    private static final long serialVersionUID = 1L;

    PastLimit(String message) {
        super(message);
    }
}
