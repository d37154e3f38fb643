/** The page loads d3 as a plain script, and uses only its d3-geo. */
declare const d3: typeof import("d3-geo");
