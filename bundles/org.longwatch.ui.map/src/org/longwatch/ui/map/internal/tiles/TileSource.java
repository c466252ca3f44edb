package org.longwatch.ui.map.internal.tiles;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.longwatch.ui.core.internal.scene.Picture;

/** Where tiles come from. Only the user's preferences name one, and never a network's file. */
public sealed interface TileSource {
    int MOST_BYTES = 2 << 20;

    /** The line that the makers of the map ask for. */
    String credit();

    /** A PNG or JPEG, or empty if there is no such tile. It may take seconds. */
    Optional<byte[]> read(Tile tile) throws IOException;

    /** Files named zoom/x/y.png or .jpg. */
    record Folder(Path folder, String credit) implements TileSource {
        @Override
        public Optional<byte[]> read(Tile tile) throws IOException {
            if (!Files.isDirectory(folder)) {
                throw new IOException(folder + " is no folder");
            }
            for (String extension : List.of(".png", ".jpg", ".jpeg")) {
                Path file = folder.resolve(tile.path() + extension);
                if (Files.isRegularFile(file)) {
                    return Optional.of(picture(Files.newInputStream(file)));
                }
            }
            return Optional.empty();
        }
    }

    /** A server, whose answers are kept on disk. The address holds {z}, {x} and {y}. */
    record Server(String address, String credit, Path caches) implements TileSource {
        private static final int PATIENCE_MILLISECONDS = 10_000;

        /** Throws {@link IllegalArgumentException}, with a message for the user, if the address cannot be used. */
        public Server {
            address = address.replaceAll("(?i)\\{z(oom)?}", "{z}")
                    .replace("{X}", "{x}")
                    .replace("{Y}", "{y}");
            if (!address.matches("https?://[^/{}\\s]+/\\S*")
                    || !Stream.of("{z}", "{x}", "{y}").allMatch(address::contains)) {
                throw new IllegalArgumentException(
                        "The address must start with http:// or https://, and hold {z}, {x} and {y} after the host.");
            }
            uri(address, new Tile(0, 0, 0));
        }

        @Override
        public Optional<byte[]> read(Tile tile) throws IOException {
            TileCache cache = new TileCache(caches, address);
            Optional<byte[]> fresh = cache.read(tile, true);
            if (fresh.isPresent()) {
                return fresh;
            }
            try {
                Optional<byte[]> fetched = fetch(tile);
                fetched.ifPresent(bytes -> cache.write(tile, bytes));
                return fetched;
            } catch (IOException e) {
                return Optional.of(cache.read(tile, false).orElseThrow(() -> e));
            }
        }

        private Optional<byte[]> fetch(Tile tile) throws IOException {
            HttpURLConnection connection = (HttpURLConnection)
                    uri(address, tile).toURL().openConnection(); // The user switched on this server, and no other.
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(PATIENCE_MILLISECONDS);
            connection.setReadTimeout(PATIENCE_MILLISECONDS);
            connection.setRequestProperty("User-Agent", "Longwatch");
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return Optional.of(picture(connection.getInputStream()));
            }
            connection.disconnect();
            if (status != HttpURLConnection.HTTP_NOT_FOUND) {
                throw new IOException("the server answers with status " + status);
            }
            return Optional.empty();
        }

        private static URI uri(String address, Tile tile) {
            return URI.create(address.replace("{z}", Integer.toString(tile.zoom()))
                    .replace("{x}", Integer.toString(tile.x()))
                    .replace("{y}", Integer.toString(tile.y())));
        }
    }

    private static byte[] picture(InputStream source) throws IOException {
        try (InputStream in = source) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            Picture size = Picture.of(bytes);
            if (bytes.length > MOST_BYTES || Math.max(size.width(), size.height()) > 1024) {
                throw new IOException("a tile is larger than 2 MB or 1,024 pixels a side");
            }
            return bytes;
        } catch (IllegalArgumentException e) {
            throw new IOException("a tile cannot be shown: " + e.getMessage(), e);
        }
    }
}
