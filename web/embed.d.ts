import type { Duty, Outcome } from "./api/shaftwise.js";

declare global {
  interface HTMLElementTagNameMap {
    "shaftwise-selector": HTMLElement;
  }
  interface GlobalEventHandlersEventMap {
    "shaftwise-result": CustomEvent<{ duty: Duty; outcome: Outcome }>;
    "shaftwise-quote": CustomEvent<{ duty: Duty; part: string }>;
  }
}
