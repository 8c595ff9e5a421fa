import type { Duty, Outcome, Problem } from "./api/shaftwise.js";

declare global {
  interface HTMLElementTagNameMap {
    "shaftwise-selector": HTMLElement;
  }
  interface GlobalEventHandlersEventMap {
    "shaftwise-result": CustomEvent<{ duty: Duty; outcome: Outcome }>;
    "shaftwise-invalid": CustomEvent<{ problems: Problem[] }>;
    "shaftwise-quote": CustomEvent<{ duty: Duty; part: string }>;
  }
}
