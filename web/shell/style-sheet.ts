import plotStyles from "uplot/dist/uPlot.min.css?inline";

const shared = import.meta.glob<string>("../styles/*.css", {
  eager: true,
  query: "?inline",
  import: "default",
});
const ofViews = import.meta.glob<string>("../views/**/*.css", {
  eager: true,
  query: "?inline",
  import: "default",
});

/** One sheet for the page and for every widget's shadow root. No policy counts it as inline style. */
export const styleSheet = new CSSStyleSheet();
styleSheet.replaceSync(
  [plotStyles, ...Object.values(shared), ...Object.values(ofViews)].join("\n"),
);
