package io.antiphon.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds free loopback ports to listen on. */
public final class FreePorts {

    private static final Set<Integer> RETURNED_PORTS = ConcurrentHashMap.newKeySet();

    private FreePorts() {}

    /** Returns a port that is free now. No port is returned twice, because an earlier caller may be about to use it. */
    public static int next() {
        while (true) {
            try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                if (RETURNED_PORTS.add(socket.getLocalPort())) {
                    return socket.getLocalPort();
                }
            } catch (IOException e) {
                throw new UncheckedIOException("No loopback port is free", e);
            }
        }
    }
}
