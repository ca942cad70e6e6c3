package org.openqa.selenium;

import java.util.Map;

public class ImmutableCapabilities {
    public final Map<?, ?> values;

    public ImmutableCapabilities(Map<?, ?> values) {
        this.values = values;
    }
}
