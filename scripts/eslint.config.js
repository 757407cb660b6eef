// The rules for the JavaScript that is shipped. Run it from the top of the project, as `make lint` does.
import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    rules: {
      "no-undef": "off", // tsc knows the browser's names.
      eqeqeq: "error",
      "prefer-const": "error",
      "no-shadow": "error",
      "no-var": "error",
      "no-eval": "error",
      "max-len": ["error", 120],
      "max-lines": ["error", 300],
      // Names from a model must stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
];
