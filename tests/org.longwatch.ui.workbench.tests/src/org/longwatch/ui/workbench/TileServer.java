package org.longwatch.ui.workbench;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/** A tile server on loopback. Its tiles are plain green, and it has none finer than zoom 17. */
final class TileServer implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final java.net.ServerSocket socket =
            new java.net.ServerSocket(0, 50, java.net.InetAddress.getByName("127.0.0.1"));

    TileServer() throws IOException {
        new Thread(() -> {
                    while (!socket.isClosed()) {
                        answer();
                    }
                })
                .start();
    }

    static byte[] tile() {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {new ImageData(256, 256, 8, new PaletteData(new RGB(0, 255, 0)))};
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        loader.save(png, SWT.IMAGE_PNG);
        return png.toByteArray();
    }

    String address(String folder) {
        return "http://127.0.0.1:" + socket.getLocalPort() + "/" + folder + "/{z}/{x}/{y}.png";
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void answer() {
        try (var client = socket.accept()) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
            String path = in.lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList()
                    .get(0)
                    .split(" ")[1];
            requests.add(path);
            String status = path.startsWith("/moved")
                    ? "302 Found\r\nLocation: /tiles/0/0/0.png"
                    : Integer.parseInt(path.split("/")[2]) > 17 ? "404 Not Found" : "200 OK";
            byte[] body = path.startsWith("/text") ? "<html>".getBytes(StandardCharsets.US_ASCII) : tile();
            client.getOutputStream()
                    .write(("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + body.length
                                    + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            client.getOutputStream().write(body);
        } catch (IOException closed) {
            return;
        }
    }
}
