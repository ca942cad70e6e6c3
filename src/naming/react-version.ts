import { version } from "react";

/** For the few places where React 18 needs something else than later versions. */
export const IS_REACT_18: boolean = version.startsWith("18.");
