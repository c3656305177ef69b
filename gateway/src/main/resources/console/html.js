import htm from "htm";
import { h } from "preact";

/** Whatever is put into a template becomes text, never markup. */
export const html = htm.bind(h);
