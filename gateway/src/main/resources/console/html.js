import htm from "htm";
import { h } from "preact";

/** The template tag for all views. Interpolated values are rendered as text, never as markup. */
export const html = htm.bind(h);
