// The `action` option of `processPost` is an `Action`, in both directions.
import type { Action } from "facetry";
import type { ProcessPostOptions } from "facetry/server";

type Values = { name: string };

export const asAction = ({ action }: ProcessPostOptions<Values>): Action<Values> | undefined => action;
export const asOptions = (action: Action<Values>): ProcessPostOptions<Values> => ({ action });
