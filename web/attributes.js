/** The element's attributes, in the order they are applied; frame.html takes the same ones as query parameters. */
export const ATTRIBUTES = ["lang", "units", "theme", "kind", "series", "part", "duty", "range", "quote", "quote-email", "quote-whatsapp", "quote-url"];

/** The events the element fires, which the iframe relays to its parent. */
export const EVENTS = ["shaftwise-result", "shaftwise-invalid", "shaftwise-quote"];
