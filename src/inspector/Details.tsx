import type { ReactNode } from "react";
import { messagesOf } from "../core/messages/format.ts";
import { clientIdOf, contains, omitsOwnId, settingsOf, titleOf } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";
import { elementOf, type Target } from "./elements.ts";
import { dataPathOf, layersOf } from "./facts.ts";
import { locatorOf, prefixLocatorOf } from "./locators.ts";
import { Locators } from "./Locators.tsx";
import type { Recording } from "./recorder.ts";
import { withoutSecrets } from "./secrets.ts";
import { Badge, StepText } from "./Timeline.tsx";

interface DetailsProps {
  target: Target;
  recording: Recording;
  onSearch(): void;
  onClose(): void;
}

/** The component, or the naming container around it, whose id was generated. */
function generatedPart(node: ViewNode): ViewNode | undefined {
  for (let part: ViewNode | undefined = node; part; part = part.scope) {
    if (part.hasGeneratedId && (part === node || !omitsOwnId(part))) return part;
  }
  return undefined;
}

function lastRunOf(node: ViewNode, { run }: Recording): ReactNode {
  if (!run || node.kind === "command" || node.kind === "root") return undefined;
  const steps = [...(run.steps.get(node) ?? []), ...run.ending.filter((step) => step.node === node)];
  if (steps.length) {
    return steps.map((step, index) => (
      <div key={index}>
        <Badge>{step.outcome}</Badge> <StepText step={step} />
      </div>
    ));
  }
  if (!run.set.some((top) => contains(top.node, node))) return `Not processed by ${run.source.name}`;
  return run.outcome === "checking" ? "Waiting" : "Not checked";
}

function Finder({ target: { node, elementId } }: { target: Target }): ReactNode {
  const clientId = clientIdOf(node);
  const generated = generatedPart(node);
  const hasElement = elementId || node.kind === "input" || node.kind === "command" || node.kind === "form";
  const isFound = hasElement || elementOf(node);
  if (!isFound && !node.isNamingContainer) return <p className="hint">It renders no element, so it has no locator.</p>;
  const prefix = clientId + settingsOf(node).separator;
  return (
    <>
      {generated && (
        <p className="warning">
          The id of the {titleOf(generated)} <code>{generated.id}</code> is generated, and may change. Give it an id
          before a test relies on it.
        </p>
      )}
      {!isFound && <p className="hint">It renders no element. These find the elements inside it.</p>}
      <Locators
        codeFor={(tool) => (isFound ? locatorOf(tool, elementId ?? clientId) : prefixLocatorOf(tool, prefix))}
      />
    </>
  );
}

/** The facts about the selected component, and the code that finds it in a test. */
export function Details({ target, recording, onSearch, onClose }: DetailsProps): ReactNode {
  const { node } = target;
  const layers = node.kind === "input" ? layersOf(node) : undefined;
  const messages = messagesOf(node).map(({ text }) => withoutSecrets(text, recording.passwords));
  const code = (text: string | undefined): ReactNode => text && <code>{text}</code>;
  const facts: [string, ReactNode][] = [
    ["Picked", code(target.elementId)],
    ["Path", code(dataPathOf(node))],
    ["Facets", node.kind === "composite" && code(node.facetNames.join(", "))],
    ["Targets", node.kind === "composite" && code([...node.published.keys()].join(", "))],
    ["Execute", node.kind === "command" && code(node.props.execute)],
    ["For", "for" in node.props && code(node.props.for)],
    ["Messages", messages.length > 0 && <span className="words">{messages.join("\n")}</span>],
    ["Last run", lastRunOf(node, recording)],
    ["Text", code(layers?.text)],
    ["Draft", code(layers?.draft)],
    ["Committed", code(layers?.committed)],
  ];
  return (
    <div className="details" role="group" aria-label="Selected component">
      <div className="title">
        <code>{clientIdOf(node)}</code>
        {node.attached && (
          <button className="button" onClick={onSearch}>
            Search from here
          </button>
        )}
        <button className="button icon" aria-label="Clear the selection" onClick={onClose}>
          ×
        </button>
      </div>
      <Finder target={target} />
      <dl>
        {facts.map(
          ([name, value]) =>
            value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}
