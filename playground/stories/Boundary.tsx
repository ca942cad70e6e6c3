import { Component, type ReactNode } from "react";

export function Problem({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="pg-problem" role="alert">
      <strong>{title}</strong>
      <pre>{children}</pre>
    </div>
  );
}

interface Props {
  /** The children get another try when this changes. */
  attempt: unknown;
  children: ReactNode;
}

interface State {
  attempt?: unknown;
  error?: string;
}

/** Shows what its children threw, in their place. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error: String(error) };
  }

  static getDerivedStateFromProps({ attempt }: Props, state: State): State | null {
    return attempt === state.attempt ? null : { attempt, error: undefined };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error === undefined ? this.props.children : <Problem title="This story threw an error">{error}</Problem>;
  }
}
