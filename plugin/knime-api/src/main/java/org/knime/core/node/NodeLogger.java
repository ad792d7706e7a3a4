package org.knime.core.node;

public final class NodeLogger {
    private NodeLogger() {}

    public static native NodeLogger getLogger(Class<?> owner);

    public native void warn(Object message);
}
