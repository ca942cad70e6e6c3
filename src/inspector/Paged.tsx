import { useState, type ReactNode } from "react";

const PAGE = 100;

interface PagedProps<T> {
  label: string;
  items: readonly T[];
  children(item: T): ReactNode;
}

/** A list that renders its items a page at a time. */
export function Paged<T>({ label, items, children }: PagedProps<T>): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  if (!items.length) return null;
  return (
    <>
      <ol className="list" aria-label={label}>
        {items.slice(0, limit).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ol>
      {items.length > limit && (
        <button className="button more" onClick={() => setLimit(limit + PAGE)}>
          Show more ({(items.length - limit).toLocaleString("en-US")} left)
        </button>
      )}
    </>
  );
}
