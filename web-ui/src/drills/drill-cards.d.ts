/** Written by build.ts as it bundles. */
declare module "drill-cards" {
  export const CARDS: import("./card").Card[];
}
