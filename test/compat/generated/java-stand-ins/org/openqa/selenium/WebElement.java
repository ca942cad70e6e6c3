package org.openqa.selenium;

public interface WebElement {
    void click();

    void sendKeys(CharSequence... keys);
}
