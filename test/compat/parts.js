// Picks the parts of `test:compat` by its arguments, runs them and sums them up.

/**
 * The arguments for each part that was asked for. An argument belongs to the name before it, or with none to the first
 * of `names`. No arguments at all ask for every part.
 */
export function chooseParts(names, given) {
  if (!given.length) return new Map(names.map((name) => [name, []]));
  const chosen = new Map();
  let current = names[0];
  for (const argument of given) {
    const isName = names.includes(argument);
    if (isName) current = argument;
    chosen.set(current, [...(chosen.get(current) ?? []), ...(isName ? [] : [argument])]);
  }
  return chosen;
}

function attempt(part, args) {
  try {
    return part(args);
  } catch (error) {
    console.error(error);
    return false;
  }
}

/** Runs the parts that were asked for, even after one has failed. Each part says whether it passed. */
export function runParts(parts, given) {
  const names = Object.keys(parts);
  const chosen = chooseParts(names, given);
  const results = new Map([...chosen].map(([name, args]) => [name, attempt(parts[name], args)]));

  function outcome(name) {
    if (!results.has(name)) return "not run";
    const args = chosen.get(name);
    return (results.get(name) ? "passed" : "FAILED") + (args.length ? ` (${args.join(" ")})` : "");
  }
  const width = Math.max(...names.map((name) => name.length));
  return {
    hasPassed: [...results.values()].every(Boolean),
    summary: names.map((name) => `${name.padEnd(width)}  ${outcome(name)}`),
  };
}
