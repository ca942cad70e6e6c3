// Finds Python with Selenium, a JDK and ps. As root, it installs what is missing from Debian's packages.
import { spawnSync } from "node:child_process";

const works = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

function findOrInstall<T>(find: () => T | undefined, debianPackage: string, advice: string): T {
  let found = find();
  if (!found && process.getuid?.() === 0) {
    const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
    spawnSync("apt-get", ["update", "-qq"], options);
    spawnSync("apt-get", ["install", "-qq", "--no-install-recommends", debianPackage], options);
    found = find();
  }
  if (!found) throw new Error(`${advice} (on Debian: apt-get install ${debianPackage}).`);
  return found;
}

export function findPython(): string {
  const hasSelenium = (python: string) => works(python, "-c", "import selenium");
  const chosen = process.env.PYTHON_BIN;
  if (chosen && !hasSelenium(chosen)) throw new Error(`PYTHON_BIN is "${chosen}", which cannot import selenium.`);
  // Debian's packages are for its own Python, which need not be the first on PATH.
  const find = () => chosen || ["/usr/bin/python3", "python3"].find(hasSelenium);
  return findOrInstall(find, "python3-selenium", "Install Python with Selenium 4, or set PYTHON_BIN");
}

export function requireJdk(): void {
  findOrInstall(() => works("javac", "-version"), "default-jdk-headless", "Install a JDK, version 11 or later");
}

export function requirePs(): void {
  findOrInstall(() => works("ps", "-A"), "procps", "Install ps");
}
