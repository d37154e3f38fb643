import js from "@eslint/js";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
  js.configs.recommended,
  {
    rules: {
      // The type check knows the browser's globals, and finds any other name.
      "no-undef": "off",
      "no-var": "error",
      "prefer-const": "error",
      eqeqeq: "error",
      "max-lines": ["error", 180],
      "no-restricted-properties": [
        "error",
        ...markup.map((property) => ({ property, message: "Data stays text." })),
      ],
    },
  },
];
