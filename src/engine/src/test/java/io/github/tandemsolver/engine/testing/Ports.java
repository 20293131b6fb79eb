package io.github.tandemsolver.engine.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Free ports of loopback, below those that the system gives to outgoing connections, which could take one meanwhile. */
public final class Ports {
    private static final AtomicInteger NEXT = new AtomicInteger(10_000 + new Random().nextInt(9_000));

    private Ports() {}

    public static int free() {
        for (int port = NEXT.getAndIncrement(); port < 32_768; port = NEXT.getAndIncrement()) {
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // The next may be free.
            }
        }
        throw new IllegalStateException("No port is free.");
    }

    public static String freeAddress() {
        return "127.0.0.1:" + free();
    }
}
