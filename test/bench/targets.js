import { isFacetry, operations } from "./plan.js";

export const targetSize = 1000;
export const largeSize = 10_000;
/** What the heap may gain over the rounds and still count as back at its baseline, in bytes. */
export const churnTolerance = 50_000;

const speedUps = { mount: 1, submit: 10, keystroke: 1, append: 4, swap: 8, remove: 3 };
const speedUpsOf = { facetry: speedUps, "facetry-key": { ...speedUps, remove: 15 } };

export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A median, or NaN where there is none. A kit that showed a wrong result has none. */
function figureOf(cells, kit, size, name) {
  const cell = cells.find((cell) => cell.kit === kit && cell.size === size);
  return cell?.samples[name] && !cell.error ? median(cell.samples[name]) : NaN;
}

const verdict = (isMet, ...figures) => (figures.some(Number.isNaN) ? "not measured" : isMet ? "met" : "missed");
const facetryKits = (cells) => [...new Set(cells.map((cell) => cell.kit))].filter(isFacetry);

function compare(cells, kit, name, peers, target) {
  const own = figureOf(cells, kit, targetSize, name);
  const peer = Math.min(...peers.map((peer) => figureOf(cells, peer, targetSize, name)));
  return { kit, name, own, peer, ratio: peer / own, target, verdict: verdict(peer / own >= target, own, peer) };
}

/**
 * Facetry's times against the faster of `register` and `useController`, and its heap against `useController`.
 * `tuned` is the same comparison with the variant that goes beyond react-hook-form's docs.
 */
export function comparePeers(cells) {
  return facetryKits(cells).flatMap((kit) => [
    ...Object.entries(speedUpsOf[kit]).map(([name, target]) => ({
      ...compare(cells, kit, name, ["rhf-register", "rhf-controller"], target),
      tuned: compare(cells, kit, name, ["rhf-memo"], target),
    })),
    ...["heap", "heapAfter"].map((name) => compare(cells, kit, name, ["rhf-controller"], 1)),
  ]);
}

/** Growth is linear if the whole figure, or the part of it above plain React's, grows no more than the rows do. */
export function compareSizes(cells) {
  const limit = largeSize / targetSize;
  return facetryKits(cells).flatMap((kit) =>
    [...Object.keys(operations), "heap", "heapAfter"].map((name) => {
      const atBoth = (kit) => [targetSize, largeSize].map((size) => figureOf(cells, kit, size, name));
      const [[small, large], [plainSmall, plainLarge]] = [atBoth(kit), atBoth("react")];
      const growth = large / small;
      const isOwnLinear = large - plainLarge <= limit * Math.max(0, small - plainSmall);
      const result = growth <= limit ? "met" : verdict(isOwnLinear, growth, plainSmall, plainLarge);
      return { kit, name, growth, plainGrowth: plainLarge / plainSmall, verdict: result };
    }),
  );
}

export const judgeChurn = ({ before = NaN, after = NaN }) => verdict(after - before <= churnTolerance, before, after);
