export type Duty = { kind: "backstop" | "freewheel" | "coupling" | "slewing" | "drive-train"; [field: string]: unknown };
