import type { Duty, Outcome, Problem, Verdict } from "./api/shaftwise.js";

/** What the element says of one part. */
interface Fit {
  verdict: Verdict;
  /** Why it fails or needs consulting, its warnings and the checks not made, in the element's language. */
  conditions: string[];
}

declare global {
  interface HTMLElementTagNameMap {
    "shaftwise-selector": HTMLElement;
  }
  interface GlobalEventHandlersEventMap {
    "shaftwise-result": CustomEvent<{ duty: Duty; outcome: Outcome; fit: Fit | null; example: boolean }>;
    "shaftwise-invalid": CustomEvent<{ problems: Problem[] }>;
    "shaftwise-quote": CustomEvent<{ duty: Duty; series: string; part: string; fit: Fit; example: boolean }>;
  }
}
