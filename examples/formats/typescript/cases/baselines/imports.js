//// [cases/imports.ts] ////

//// [size.ts]
export const size: number = 3;

//// [main.ts]
import { size } from "./size.js";
const twice: number = "six";


//// [main.js]
import { size } from "./size.js";
const twice = "six";
//// [size.js]
export const size = 3;
