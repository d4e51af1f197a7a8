import js from "@eslint/js";

const asText = "File names, headers and logs must stay text. Use make() from dom.js.";

export default [
  js.configs.recommended,
  {
    rules: {
      // TypeScript knows the browser's names, and checks them.
      "no-undef": "off",
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^((inner|outer|insertAdjacent)HTML|srcdoc|DOMParser)$/]",
          message: asText,
        },
      ],
    },
  },
];
