// Drives the playground through generated page objects, and prints the report that support/workspace.ts describes.
// It uses only what both Selenium and the stand-ins have.
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.remote.RemoteWebDriver;
import pages.*;

public class Suite {
    static RemoteWebDriver driver;

    /** Takes the URL of a WebDriver server, and that of awkward.html. */
    public static void main(String[] urls) throws Exception {
        List<String> args = List.of(System.getenv("CHROME_ARGS").split(" "));
        Map<String, Object> chrome = Map.of("binary", System.getenv("CHROME_BIN"), "args", args);
        Map<String, Object> capabilities = Map.of("browserName", "chrome", "goog:chromeOptions", chrome);
        driver = new RemoteWebDriver(URI.create(urls[0]).toURL(), new ImmutableCapabilities(capabilities));
        try {
            driveParts();
            driveStories();
            driver.get(urls[1]);
            visit(new AwkwardPage(driver));
            printKeys(key -> new ColonPage(driver).lines().byKey(key).id());
            printKeys(key -> new UnderscorePage(driver).lines().byKey(key).id());
            printKeys(key -> new HyphenPage(driver).lines().byKey(key).id());
            printKeys(key -> new OddPage(driver).lines().byKey(key).id());
        } finally {
            driver.quit();
        }
    }

    static AppPage open(String story) {
        driver.get("about:blank");
        driver.get(System.getenv("STORY_URL") + story);
        return new AppPage(driver, Duration.ofSeconds(60));
    }

    static void expect(Object actual, Object expected) {
        if (!Objects.equals(actual, expected)) {
            throw new AssertionError("Expected " + expected + ", but got " + actual);
        }
    }

    static void expectFailure(Runnable step, Class<?> type, String text) {
        try {
            step.run();
        } catch (RuntimeException error) {
            if (type.isInstance(error) && error.getMessage().contains(text)) {
                return;
            }
            throw error;
        }
        throw new AssertionError("Expected a failure with " + text);
    }

    static void driveStories() {
        var talk = open("inputs-every-kind--text-and-files").talk();
        talk.save().press();
        expect(talk.title().message(), "Title is required");
        expect(talk.title().label().text(), "Title");
        talk.title().type("Gr\u00f6\u00dfe");
        talk.seats().type("7");
        talk.seats().type("");
        talk.day().type("2030-12-31");
        talk.recorded().check();
        talk.save().press();
        expect(talk.title().message(), null);
        String read = "const v = playground.actions()[0].args[0]; return [v.title, v.seats, v.day, v.recorded]";
        expect(driver.executeScript(read), Arrays.asList("Gr\u00f6\u00dfe", null, "2030-12-31", true));
        expectFailure(() -> talk.day().type("31.12.2030"), IllegalArgumentException.class, "in ISO format");
        var absent = new AppPage(driver, Duration.ZERO).trip();
        expectFailure(() -> absent.save().press(), TimeoutException.class, "\"trip:save\"");
        expect(absent.exists(), false);

        var lunch = open("inputs-every-kind--choices").lunch();
        lunch.fillingIds().choose("Cheese", "Egg");
        lunch.fillingIds().option("10").check(false);
        expect(lunch.fillingIds().chosen(), List.of("Egg"));

        var booking = open("recipes-mui--room-booking").booking();
        booking.room().choose("Studio");
        booking.add().press();
        booking.meals().row(1).dish().choose("Soup");
        expect(booking.meals().rowCount(), 2);
        expect(booking.meals().row(1).dish().chosen(), List.of("Soup"));

        var stock = open("naming-client-ids--by-key").stock();
        stock.key().byKey("tea-01").count().type("5");
        stock.reverse().element().click();
        stock.idle();
        expect(stock.key().rows().stream().map(row -> row.count().value()).collect(Collectors.toList()), List.of("", "5"));

        var account = open("inputs-messages--summary-and-slow-check").account();
        account.user().type("admin");
        expect(account.user().message(), "That name is taken");
        System.out.println("stories passed");
    }

    static void driveParts() {
        driver.get(Path.of("parts.html").toUri().toString());
        var page = new ShopPage(driver, Duration.ZERO);
        var shop = page.shop();
        expect(List.of(shop.lines().row(1).exists(), shop.lines().row(2).exists()), List.of(true, false));
        expectFailure(() -> shop.lines().row(1).element(), IllegalArgumentException.class, "has no element of its own");
        expectFailure(() -> shop.lines().row(9).quantity().message(), TimeoutException.class, "and 2 more");
        expect(shop.summary().messages(), List.of("Too many", "Closed today"));
        expect(shop.lines().allMessages(), Map.of("shop:lines:0:quantity", "Too many"));
        expect(List.copyOf(page.allMessages().keySet()), List.of("shop:extras", "shop:lines:0:quantity"));
        expect(shop.size().chosen(), List.of());
        shop.size().choose("Extra large");
        expect(shop.size().chosen(), List.of("Extra\u00a0large"));
        expectFailure(() -> shop.pay().option("card").check(false), IllegalArgumentException.class, "is a radio button");
    }

    static void visit(Object part) throws Exception {
        if (part instanceof AwkwardPage.Control) {
            System.out.println("found " + ((AwkwardPage.Control) part).text());
        }
        if (part.getClass() == AwkwardPage.Control.class) {
            return;
        }
        for (Method method : part.getClass().getDeclaredMethods()) {
            if (!method.isSynthetic() && AwkwardPage.Part.class.isAssignableFrom(method.getReturnType())) {
                visit(method.getParameterCount() == 0 ? method.invoke(part) : method.invoke(part, 0));
            }
        }
    }

    static void printKeys(Function<String, String> idOf) throws Exception {
        for (String line : Files.readAllLines(Path.of("keys.txt"))) {
            int[] codes = Arrays.stream(line.split(" ")).filter(code -> !code.isEmpty())
                .mapToInt(code -> Integer.parseInt(code, 16)).toArray();
            String id = idOf.apply(new String(codes, 0, codes.length));
            System.out.println("key " + id.codePoints().mapToObj(Integer::toHexString).collect(Collectors.joining(" ")));
        }
    }
}
