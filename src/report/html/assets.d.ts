// scripts/page.js generates this module from page/ and style/.
export const SCRIPT: string;
export const STYLE: string;
