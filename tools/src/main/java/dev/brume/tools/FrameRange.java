package dev.brume.tools;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** The frames from {@code first} to {@code last}, both included, counting from 0. */
record FrameRange(long first, long last) {
    static final FrameRange ALL = new FrameRange(0, Long.MAX_VALUE);

    private static final Pattern FORM = Pattern.compile("(\\d{1,18})(-(\\d{1,18})?)?");

    boolean contains(long frame) {
        return frame >= first && frame <= last;
    }

    /** Reads {@code A-B}, {@code A-} or {@code A}. */
    static final class Converter implements CommandLine.ITypeConverter<FrameRange> {
        @Override
        public FrameRange convert(String text) {
            Matcher form = FORM.matcher(text);
            if (!form.matches()) {
                throw new CommandLine.TypeConversionException("'" + text + "' is no range; write 10-20, 10- or 10");
            }
            long first = Long.parseLong(form.group(1));
            long open = form.group(2) == null ? first : Long.MAX_VALUE;
            long last = form.group(3) == null ? open : Long.parseLong(form.group(3));
            if (last < first) {
                throw new CommandLine.TypeConversionException("'" + text + "' ends before it begins");
            }
            return new FrameRange(first, last);
        }
    }
}
