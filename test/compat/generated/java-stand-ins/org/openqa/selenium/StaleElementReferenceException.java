package org.openqa.selenium;

public class StaleElementReferenceException extends RuntimeException {
    public StaleElementReferenceException(String message) {
        super(message);
    }
}
