package org.openqa.selenium;

public enum Keys implements CharSequence {
    BACK_SPACE("\uE003"),
    ESCAPE("\uE00C");

    private final String code;

    Keys(String code) {
        this.code = code;
    }

    public int length() {
        return code.length();
    }

    public char charAt(int index) {
        return code.charAt(index);
    }

    public CharSequence subSequence(int start, int end) {
        return code.subSequence(start, end);
    }

    public String toString() {
        return code;
    }
}
