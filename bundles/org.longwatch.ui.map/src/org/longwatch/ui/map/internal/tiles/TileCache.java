package org.longwatch.ui.map.internal.tiles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The tiles of one server on disk. A cache that fails only costs a download, so its faults are passed over. */
final class TileCache {
    private static final Duration FRESH = Duration.ofDays(30);
    private static final long MOST_BYTES = 200L << 20;
    private static final int WRITES_BETWEEN_TRIMS = 200;
    private static final AtomicInteger WRITES = new AtomicInteger();

    private final Path root;
    private final String server;

    TileCache(Path root, String address) {
        this.root = root;
        server =
                UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString();
    }

    Optional<byte[]> read(Tile tile, boolean onlyIfFresh) {
        try {
            return onlyIfFresh
                            && Files.getLastModifiedTime(file(tile))
                                    .toInstant()
                                    .plus(FRESH)
                                    .isBefore(Instant.now())
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file(tile)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    void write(Tile tile, byte[] bytes) {
        try {
            Files.createDirectories(root);
            Path part = Files.write(Files.createTempFile(root, server, ".part"), bytes);
            Files.move(part, file(tile), StandardCopyOption.ATOMIC_MOVE);
            if (WRITES.getAndIncrement() % WRITES_BETWEEN_TRIMS == 0) {
                trim();
            }
        } catch (IOException e) {
            return;
        }
    }

    /** Drops the oldest tiles of all servers. */
    private void trim() throws IOException {
        try (Stream<Path> files = Files.list(root)) {
            long kept = 0;
            for (var file : files.map(path -> Map.entry(path, path.toFile().lastModified()))
                    .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                    .toList()) {
                kept += file.getKey().toFile().length();
                if (kept > MOST_BYTES) {
                    Files.deleteIfExists(file.getKey());
                }
            }
        }
    }

    private Path file(Tile tile) {
        return root.resolve(server + "-" + tile.path().replace('/', '-'));
    }
}
