package org.openqa.selenium;

public class ElementNotInteractableException extends RuntimeException {
    public ElementNotInteractableException(String message) {
        super(message);
    }
}
