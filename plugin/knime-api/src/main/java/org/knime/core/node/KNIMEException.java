package org.knime.core.node;

public final class KNIMEException extends Exception {
    public KNIMEException(String message, Throwable cause) {}

    public native KNIMERuntimeException toUnchecked();

    public final class KNIMERuntimeException extends RuntimeException {
        private KNIMERuntimeException() {}
    }
}
