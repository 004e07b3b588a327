package dev.podbind.internal.run;

import dev.podbind.internal.Memo;
import dev.podbind.internal.files.FileAccess;
import java.util.List;

/**
 * What the runs of one watch or preview share for as long as the options and their files stay the same.
 *
 * @param options their fingerprint
 * @param optionFiles the record of what the options and the formats have read
 */
record Session(Object options, FileAccess optionFiles, List<Format> formats, Memo memo) {
    boolean suits(Object otherOptions) {
        return options.equals(otherOptions) && !optionFiles.changed();
    }
}
