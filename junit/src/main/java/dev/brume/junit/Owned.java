package dev.brume.junit;

import org.junit.jupiter.api.extension.ExtensionContext;

/** Something that JUnit closes with the context whose store holds it, before version 5.13 and since. */
@SuppressWarnings("deprecation")
interface Owned extends ExtensionContext.Store.CloseableResource, AutoCloseable {
    @Override
    void close();
}
