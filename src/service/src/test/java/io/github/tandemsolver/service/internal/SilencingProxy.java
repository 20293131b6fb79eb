package io.github.tandemsolver.service.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on to the tests' database. One that was silenced stays open at both ends, and carries nothing. */
final class SilencingProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();
    private final String url;
    private final URI server;
    private volatile boolean isSilent;

    SilencingProxy(String jdbcUrl) throws IOException {
        server = URI.create(jdbcUrl.substring("jdbc:".length()));
        url = jdbcUrl.replace(server.getAuthority(), "127.0.0.1:" + listener.getLocalPort());
        inBackground(this::accept);
    }

    String url() {
        return url;
    }

    void fallSilent() {
        isSilent = true;
        silenced.addAll(sockets);
    }

    void passNewConnections() {
        isSilent = false;
    }

    private void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            sockets.add(client);
            if (!isSilent) {
                Socket database = new Socket(server.getHost(), server.getPort() < 0 ? 5432 : server.getPort());
                sockets.add(database);
                inBackground(() -> pass(client, database));
                inBackground(() -> pass(database, client));
            }
        }
    }

    private void pass(Socket from, Socket to) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int length;
        while ((length = from.getInputStream().read(buffer)) >= 0 && !silenced.contains(from)) {
            to.getOutputStream().write(buffer, 0, length);
        }
        if (!silenced.contains(from)) {
            to.close();
        }
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.run();
            } catch (IOException closed) {
                // That is how each of them ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
