/** Counts the given dotted paths, and all that is above or below them. */
export function only(...names) {
  return (path) => names.some((name) => name.split(".").every((key, i) => i >= path.length || key === `${path[i]}`));
}

/** What the lifecycle does with a rule: open each container, check or carry its children, then close it. */
export function walk(rule, value, counts = () => true, onOpen = () => {}) {
  const opened = rule.open(value, counts);
  if (!opened) return rule.check(value);
  onOpen(opened, value);
  const issues = [];
  const outputs = (opened.keys ?? [...opened.value.keys()]).map((key) => {
    const child = opened.child(key);
    const item = opened.value[key];
    if (!child) return item;
    if (!counts([key])) return child.carry(item);
    const outcome = walk(child, item, (path) => counts([key, ...path]), onOpen);
    issues.push(...outcome.issues.map((issue) => ({ ...issue, path: [key, ...issue.path] })));
    return outcome.value;
  });
  return issues.length ? { value, issues } : opened.close(outputs);
}
