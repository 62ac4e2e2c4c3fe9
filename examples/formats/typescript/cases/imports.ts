// @filename: size.ts
export const size: number = 3;

// @filename: main.ts
import { size } from "./size.js";
const twice: number = "six";
