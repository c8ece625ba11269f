/** Written by build.js as it bundles. */
declare module "drill-cards" {
  export const CARDS: import("./card").Card[];
}
