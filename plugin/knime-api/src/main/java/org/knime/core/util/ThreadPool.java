package org.knime.core.util;

public class ThreadPool {
    ThreadPool() {}

    public native int getMaxThreads();

    public native int getRunningThreads();
}
