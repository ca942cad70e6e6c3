const quietMs = 1;
const patienceMs = 2000;
const { port1, port2 } = new MessageChannel();

const nextTimer = () => new Promise((resolve) => setTimeout(resolve));
const nextTask = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/**
 * Waits until the page shows a result and has no work queued, so that effects and deferred validation are timed too.
 * Gives up on a page that stays idle without the result; the check that follows says what is wrong with it.
 */
export async function settle(isShown: () => boolean) {
  for (let idle = 0; idle < patienceMs;) {
    const start = performance.now();
    await nextTask();
    await nextTimer();
    for (let turn = 0; turn < 3; turn++) await nextTask();
    const spent = performance.now() - start;
    if (spent < quietMs && isShown()) return;
    idle += Math.min(spent, 10);
  }
}
