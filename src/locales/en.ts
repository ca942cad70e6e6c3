import { english, type Texts } from "../core/base/texts.ts";

/** The kit's messages in English, which are the default. Spread them to start a language of your own. */
export const en: Texts = english;
