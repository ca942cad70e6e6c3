// The part of a Java file that does not depend on the manifest. It compiles for Java 11, which Selenium 4 needs too.

export const IMPORTS = `import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;`;

/** Nested in the page's class, so that the files of several pages can share a package. */
export const RUNTIME = String.raw`/** Runs the steps of SCRIPT in the page, and tries again while the page is not ready for them. */
static final class Browser {
    private final JavascriptExecutor driver;
    private final Duration timeout;

    Browser(WebDriver driver, Duration timeout) {
        this.driver = (JavascriptExecutor) driver;
        this.timeout = timeout;
    }

    Object run(String step, String id, String... texts) {
        return act(step, id, null, texts);
    }

    List<String> list(String step, String id, String... texts) {
        return ((List<?>) run(step, id, texts)).stream().map(String::valueOf).collect(Collectors.toList());
    }

    Object act(String step, String id, Consumer<WebElement> then, String... texts) {
        long start = System.nanoTime();
        while (true) {
            Object problem;
            try {
                Map<?, ?> answer = (Map<?, ?>) driver.executeScript(SCRIPT, step, id, List.of(texts), SEPARATOR);
                if (answer.containsKey("refusal")) {
                    throw new IllegalArgumentException((String) answer.get("refusal"));
                }
                problem = answer.get("wait");
                if (problem == null) {
                    Object value = answer.get("value");
                    if (then != null && value != null) {
                        then.accept((WebElement) value);
                    }
                    return value;
                }
            } catch (ElementNotInteractableException | StaleElementReferenceException error) {
                // The first of these includes a click that another element has intercepted.
                problem = "Cannot use \"" + id + "\": " + error.getMessage();
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new TimeoutException(problem + " (waited " + timeout.toMillis() + " ms)");
            }
            sleep(50);
        }
    }

    void idle() {
        run("idle", "");
        // The first look may have come between an event and the render that it causes.
        sleep(20);
        run("idle", "");
    }

    /** A row's key or an option's value, as it is written in an ID. */
    String encode(String key) {
        int[] codes = key.codePoints().toArray();
        StringBuilder encoded = new StringBuilder();
        for (int index = 0; index < codes.length; index++) {
            boolean isHyphen = codes[index] == '-' && !SEPARATOR.equals("-")
                && index > 0 && index < codes.length - 1 && isKept(codes[index - 1]) && isKept(codes[index + 1]);
            if (isHyphen || isKept(codes[index])) {
                encoded.appendCodePoint(codes[index]);
            } else {
                encoded.append('~').append(Integer.toHexString(codes[index])).append('~');
            }
        }
        return key.isEmpty() ? "~" : encoded.toString();
    }

    private boolean isKept(int code) {
        String character = Character.toString(code);
        // The browser may know a letter that is newer than this Java.
        if (!Character.isDefined(code)) {
            return (Boolean) run("isAlphanumeric", "", character);
        }
        return character.matches("[\\p{L}\\p{M}\\p{N}_]") && !SEPARATOR.contains(character);
    }

    private static void sleep(long milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException error) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(error);
        }
    }
}

/** A form, container or row. It holds only an ID, so it never goes stale. */
public static class Part {
    final Browser browser;
    final String id;

    Part(Browser browser, String id) {
        this.browser = browser;
        this.id = id;
    }

    /** Its client ID. */
    public String id() {
        return id;
    }

    /** Selenium's own element, once it is there. A row, composite or list may have none. */
    public WebElement element() {
        return (WebElement) browser.run("element", id);
    }

    /** Whether an element has this ID now, or an ID inside it. */
    public boolean exists() {
        return (Boolean) browser.run("exists", id);
    }

    /** The first of its own messages, or null. */
    public String message() {
        return messages().stream().findFirst().orElse(null);
    }

    /** Its own messages, or the entries of a summary. Fails if the part does not come. */
    public List<String> messages() {
        return browser.list("messages", id);
    }

    /** The first message of this part and of each component inside it, by client ID. */
    public Map<String, String> allMessages() {
        Map<String, String> messages = new LinkedHashMap<>();
        for (Object entry : (List<?>) browser.run("allMessages", id)) {
            List<?> pair = (List<?>) entry;
            messages.put((String) pair.get(0), (String) pair.get(1));
        }
        return messages;
    }

    /** Waits until no form of the page is submitting, validating or running a command. */
    public void idle() {
        browser.idle();
    }

    String _rowId(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("A row's index starts at 0, and cannot be " + index);
        }
        return id + SEPARATOR + index;
    }

    String _keyId(String key) {
        return id + SEPARATOR + browser.encode(key);
    }

    List<String> _rowIds() {
        return browser.list("rowIds", id);
    }
}

/** An input, command or other element. An action waits for the element, and afterwards until the page is idle. */
public static class Control extends Part {
    Control(Browser browser, String id) {
        super(browser, id);
    }

    /** Replaces the text. A date or time input takes ISO format, such as "2030-12-31". */
    public void type(String text) {
        browser.act("type", id, element -> element.sendKeys(text.isEmpty() ? Keys.BACK_SPACE : text), text);
        idle();
    }

    /** Chooses by label in a select, group, listbox or combobox, and clears the other choices. */
    public void choose(String... labels) {
        browser.act("open", id, WebElement::click);
        for (int left = ((Number) browser.run("countChanges", id, labels)).intValue(); left > 0; left--) {
            browser.act("open", id, WebElement::click);
            browser.act("change", id, WebElement::click, labels);
        }
        idle();
        browser.act("close", id, element -> element.sendKeys(Keys.ESCAPE));
    }

    /** Ticks a checkbox. */
    public void check() {
        check(true);
    }

    /** Ticks a checkbox, or with false clears it. A radio button cannot be cleared. */
    public void check(boolean checked) {
        browser.act("check", id, WebElement::click, checked ? "on" : "off");
        idle();
    }

    /** Clicks it. */
    public void press() {
        browser.act("press", id, WebElement::click);
        idle();
    }

    /** The text in an input. */
    public String value() {
        return (String) browser.run("value", id);
    }

    /** The text content of the element. */
    public String text() {
        return (String) browser.run("text", id);
    }

    /** Whether a checkbox is ticked. */
    public boolean checked() {
        return (Boolean) browser.run("checked", id);
    }

    /** The labels of what is chosen. */
    public List<String> chosen() {
        return browser.list("chosen", id);
    }

    /** Its label. */
    public Control label() {
        return new Control(browser, id + "--label");
    }

    /** The radio button or checkbox of a group that has this value attribute. */
    public Control option(String value) {
        return new Control(browser, id + "--option-" + browser.encode(value));
    }
}`;
