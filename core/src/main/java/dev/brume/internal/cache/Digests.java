package dev.brume.internal.cache;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** The names and checksums of cache entries. Stateless. */
final class Digests {
    /** The hexadecimal digits of a name. */
    static final int NAME_LENGTH = 32;

    private Digests() {}

    /** Returns the first half of the SHA-256, in hexadecimal. */
    static String name(byte[] content) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
            return HexFormat.of().formatHex(digest, 0, NAME_LENGTH / 2);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Returns the CRC-32 of a name followed by some bytes. */
    static int checksum(String name, byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(name.getBytes(StandardCharsets.ISO_8859_1));
        crc.update(content);
        return (int) crc.getValue();
    }

    /** Returns the CRC-32 of a text, in hexadecimal. */
    static String checksum(String text) {
        return HexFormat.of().toHexDigits(checksum(text, new byte[0]));
    }
}
