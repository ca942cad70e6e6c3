import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import type { WebKit } from "../webkit.ts";
import { type ColorScheme, type Session, type Size, startSession, windowSize } from "./session.ts";

/** Starts a screen on a free display. */
async function startXvfb(program: string): Promise<{ display: string; stop(): Promise<unknown> }> {
  // With `-terminate`, it also ends with its browser if this process is killed.
  const args = ["-displayfd", "1", "-screen", "0", "1920x1920x24", "-nolisten", "tcp", "-terminate", "10"];
  const xvfb = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  let complaints = "";
  xvfb.stderr.on("data", (text) => (complaints += text));
  const ended = once(xvfb, "exit");
  const [number] = await Promise.race([
    once(xvfb.stdout, "data"),
    ended.then(() => Promise.reject(new Error(`Xvfb ended at its start: ${complaints}`))),
  ]);
  return {
    display: `:${String(number).trim()}`,
    stop() {
      xvfb.kill();
      return ended;
    },
  };
}

/** The errors in what WebKit has printed of its console. An entry may have many lines, and runs up to the next one. */
export function errorsIn(output: string): string[] {
  const entries = output.split(/^(?=(?:\S+ )?CONSOLE [A-Z])/m);
  return entries.filter((entry) => /^(?:\S+ )?CONSOLE (?:[A-Z]+ )*?ERROR\b/.test(entry)).map((entry) => entry.trim());
}

export function startWebKit(webkit: WebKit, colorScheme: ColorScheme): Promise<Session> {
  return startSession(async (onQuit) => {
    const folder = mkdtempSync(join(tmpdir(), "facetry-webkit-"));
    onQuit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const xvfb = await startXvfb(webkit.xvfb);
    onQuit(xvfb.stop);

    // The driver has no command for the console, so the browser prints it to a file.
    const consoleFile = join(folder, "console.txt");
    const output = openSync(consoleFile, "a");
    onQuit(() => closeSync(output));
    const port = await findFreePort();
    const service = new DriverService(webkit.driver, {
      hostname: "127.0.0.1",
      port,
      args: ["--host=127.0.0.1", `--port=${port}`],
      stdio: ["ignore", output, "ignore"],
      env: {
        ...process.env,
        DISPLAY: xvfb.display,
        // Keep the browser off the user's own screen, session bus and folders.
        GDK_BACKEND: "x11",
        DBUS_SESSION_BUS_ADDRESS: "disabled:",
        NO_AT_BRIDGE: "1",
        XDG_CACHE_HOME: folder,
        XDG_CONFIG_HOME: folder,
        XDG_DATA_HOME: folder,
        GTK_THEME: colorScheme === "dark" ? "Adwaita:dark" : "Adwaita",
        // Xvfb has no graphics card, and emulating one is slow.
        WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      },
    });
    onQuit(() => service.kill());

    const args = [
      "--automation",
      "--enable-write-console-messages-to-stdout=true",
      // Back then loads a page afresh, and WebKit restores its controls.
      "--enable-page-cache=false",
    ];
    const driver = WebDriver.createSession(new Executor(new HttpClient(await service.start())), {
      "webkitgtk:browserOptions": { args },
    });
    await driver.getSession();
    onQuit(() => driver.quit());

    const setViewport = async (size: Size = windowSize) => void (await driver.manage().window().setRect(size));
    await setViewport();

    let bytesRead = 0;
    return {
      driver,
      async consoleErrors() {
        const printed = readFileSync(consoleFile).subarray(bytesRead);
        bytesRead += printed.length;
        if (process.env.RAW) console.log(printed.toString());
        return errorsIn(printed.toString());
      },
      setViewport,
    };
  });
}
