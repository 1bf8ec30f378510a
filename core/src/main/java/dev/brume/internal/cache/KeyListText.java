package dev.brume.internal.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Format 1 of the key list, which docs/pipeline-cache.md describes: a header, then a checksummed line for each key
 * and shader. Every line stands alone, so damage costs only the lines it touches. An instance reads one text.
 */
final class KeyListText {
    static final int FORMAT = 1;
    /** More than the header, and than a line's checksum, kind, spaces and CRLF together. */
    static final int LINE_OVERHEAD = 24;

    private static final String MAGIC = "brume-pipeline-keys";
    private static final Pattern HEADER = Pattern.compile(MAGIC + " ([0-9]{1,9})( .*)?", Pattern.CASE_INSENSITIVE);
    private static final String KEY = "key";
    private static final String SHADER = "shader ";
    private static final int CHECKSUM_LENGTH = 8;
    /** Room for two shaders to each key and a blank line after each entry. It bounds the time spent on rubbish. */
    private static final int MAX_LINES = 8 * KeyList.MAX_KEYS;
    /** The UTF-8 byte-order mark as Latin-1 reads it, and the one of UTF-16. */
    private static final String MARKS = "\u00EF\u00BB\u00BF\uFEFF";

    private final Set<StoredKey> keys = new LinkedHashSet<>();
    private final Map<String, byte[]> shaders = new HashMap<>();
    private int format;
    private int damaged;
    private boolean tooLarge;
    private boolean blank = true;

    private KeyListText() {}

    static long shaderLineBytes(byte[] code) {
        return LINE_OVERHEAD + Digests.NAME_LENGTH + (code.length + 2L) / 3 * 4;
    }

    /** Writes each shader before the first key that uses it, so that any beginning of the file is a usable list. */
    static void write(KeyList list, OutputStream out) throws IOException {
        out.write((MAGIC + " " + FORMAT + "\n").getBytes(ISO_8859_1));
        Set<String> written = new HashSet<>();
        for (StoredKey key : list.keys()) {
            for (String name : key.shaders()) {
                if (written.add(name)) {
                    writeLine(SHADER + name + " " + Base64.getEncoder().encodeToString(list.shader(name)), out);
                }
            }
            writeLine((KEY + " " + key.text()).strip(), out);
        }
    }

    private static void writeLine(String entry, OutputStream out) throws IOException {
        out.write((Digests.checksum(entry) + " " + entry + "\n").getBytes(ISO_8859_1));
    }

    /**
     * Reads whatever is whole.
     *
     * @param cut whether the file goes on past these bytes
     */
    static KeyListFile read(byte[] bytes, boolean cut) {
        KeyListText text = new KeyListText();
        Iterator<String> lines = new String(bytes, charset(bytes)).lines().iterator();
        for (int count = 0; count < MAX_LINES && !text.tooLarge && lines.hasNext(); count++) {
            text.readLine(lines.next());
        }
        text.tooLarge |= cut || lines.hasNext();
        return text.result();
    }

    /** The format is ASCII, but Windows tools save text again as UTF-16. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return ISO_8859_1;
        }
        if (bytes[2] != 0 && bytes[3] == 0 && (bytes[1] == 0 || bytes[1] == (byte) 0xFE)) {
            return UTF_16LE;
        }
        return bytes[2] == 0 && bytes[3] != 0 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE) ? UTF_16BE : ISO_8859_1;
    }

    private void readLine(String raw) {
        String line = normalize(raw);
        blank &= line.isEmpty();
        if (line.isEmpty() || line.charAt(0) == '#') {
            return;
        }
        if (line.regionMatches(true, 0, MAGIC, 0, MAGIC.length())) {
            Matcher header = HEADER.matcher(line);
            if (header.matches()) {
                format = Math.max(format, Integer.parseInt(header.group(1)));
                return;
            }
        }
        if (line.length() <= CHECKSUM_LENGTH || line.charAt(CHECKSUM_LENGTH) != ' ' || !readEntry(line)) {
            damaged++;
        }
    }

    private boolean readEntry(String line) {
        String entry = line.substring(CHECKSUM_LENGTH + 1);
        if (!line.regionMatches(true, 0, Digests.checksum(entry), 0, CHECKSUM_LENGTH)) {
            return false;
        }
        if (entry.startsWith(SHADER)) {
            return readShader(entry.substring(SHADER.length()));
        }
        if (!entry.equals(KEY) && !entry.startsWith(KEY + " ")) {
            return false;
        }
        StoredKey key = StoredKey.parse(entry.substring(KEY.length()));
        if (keys.size() < KeyList.MAX_KEYS) {
            keys.add(key);
        } else if (!keys.contains(key)) {
            tooLarge = true;
        }
        return true;
    }

    private boolean readShader(String text) {
        int space = text.indexOf(' ');
        byte[] code;
        try {
            code = Base64.getDecoder().decode(text.substring(space + 1));
        } catch (IllegalArgumentException e) {
            return false;
        }
        String name = Digests.name(code);
        if (code.length == 0 || code.length % Integer.BYTES != 0 || !text.startsWith(name + " ")) {
            return false;
        }
        shaders.put(name, code);
        return true;
    }

    /** Drops byte-order marks and outer space, and makes each run of space or control characters one space. */
    private static String normalize(String raw) {
        // Bytes, because a line may be as long as the file. No entry has a character outside ASCII.
        byte[] line = new byte[raw.length()];
        int length = 0;
        boolean gap = false;
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c <= ' ') {
                gap = length > 0;
            } else if (length > 0 || MARKS.indexOf(c) < 0) {
                if (gap) {
                    line[length++] = ' ';
                }
                line[length++] = (byte) (c > '~' ? '?' : c);
                gap = false;
            }
        }
        return new String(line, 0, length, ISO_8859_1);
    }

    private KeyListFile result() {
        KeyList list = new KeyList();
        if (format > FORMAT) {
            return new KeyListFile(KeyListFile.State.NEWER, list, 0);
        }
        for (StoredKey key : keys) {
            if (shaders.keySet().containsAll(key.shaders())) {
                list.add(key, shaders);
            } else {
                damaged++;
            }
        }
        if (format == 0 && keys.isEmpty() && (!blank || tooLarge)) {
            return new KeyListFile(KeyListFile.State.FOREIGN, list, 0);
        }
        boolean whole = !tooLarge && !list.overflowed();
        return new KeyListFile(whole ? KeyListFile.State.USABLE : KeyListFile.State.TOO_LARGE, list, damaged);
    }
}
